import { decodeText, type TextEncoding } from './decode.js';
import type { Place } from './place.js';

/** A file's text, with the means to turn an offset into a line and column. */
export class SourceText {
  readonly file: string;
  /** Without a byte order mark. */
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly hasByteOrderMark: boolean;
  #lineStarts: number[] | undefined;

  constructor(content: string | Uint8Array, file = '<text>') {
    this.file = file;
    if (typeof content === 'string') {
      this.hasByteOrderMark = content.startsWith('\ufeff');
      this.text = this.hasByteOrderMark ? content.slice(1) : content;
      this.encoding = 'utf-8';
    } else {
      const decoded = decodeText(content);
      this.hasByteOrderMark = decoded.hasByteOrderMark;
      this.text = decoded.text;
      this.encoding = decoded.encoding;
    }
  }

  placeAt(offset: number): Required<Place> {
    const starts = this.#findLineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) > offset) high = middle - 1;
      else low = middle;
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** A line without its line break, counting from 1. */
  lineAt(line: number): string | undefined {
    const starts = this.#findLineStarts();
    const start = starts[line - 1];
    if (start === undefined) return undefined;
    return this.text.slice(start, starts[line]).replace(/\r?\n?$/, '');
  }

  #findLineStarts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineBreak = /\r\n?|\n/g;
    while (lineBreak.test(this.text)) starts.push(lineBreak.lastIndex);
    return (this.#lineStarts = starts);
  }
}
