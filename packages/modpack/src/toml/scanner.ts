import { describeEncoding, getLimit, limitExceeded, ModspecError } from '@modspec/core';
import type { LimitOptions, SourceText } from '@modspec/core';

/** Ordinary slips that a bare "expected" would leave the author guessing at. */
const SLIPS: readonly (readonly [found: RegExp, reason: string, hint: string])[] = [
  [/^[“”„‘’]/, 'Curly quotes are not TOML.', 'Use straight quotes (").'],
  [
    /^[\u00a0\u200b\u202f\u3000\ufeff]/,
    'An invisible character, such as a no-break space, stands here.',
    'Use an ordinary space.',
  ],
  [/^\0/, 'The file holds zero bytes, as after a power cut.', 'Restore or delete it.'],
  [/^(\/[/*]|;)/, 'A TOML comment starts with #.', 'Write # instead.'],
  [/^```/, 'A Markdown fence is not TOML.', 'Remove the line.'],
  [/^,\d/, 'A decimal comma is not TOML.', 'Use a point, as in 1.5.'],
  [/^\$\{/, 'A build placeholder was left unfilled.', 'Have the build expand this file.'],
];

const SPACES = /[ \t]*/y;
const BLANKS = /[ \t\r\n]*/y;
const COMMENT = /#[^\r\n]*/y;

/** A position in a TOML text. */
export class Scanner {
  readonly source: SourceText;
  offset = 0;
  readonly #maxDepth: number;

  constructor(source: SourceText, options: LimitOptions) {
    this.source = source;
    this.#maxDepth = getLimit('maxDepth', options);
  }

  get next(): string | undefined {
    return this.source.text[this.offset];
  }

  /** Passes what a sticky pattern matches here, and gives it. */
  match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    if (!pattern.test(this.source.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.source.text.slice(start, this.offset);
  }

  skip(text: string): boolean {
    const isNext = this.source.text.startsWith(text, this.offset);
    if (isNext) this.offset += text.length;
    return isNext;
  }

  skipSpaces(): void {
    this.match(SPACES);
  }

  readComment(): string | undefined {
    return this.match(COMMENT)?.slice(1);
  }

  /** Passes white space and comments, and gives the comments. */
  skipToContent(): string[] {
    const comments: string[] = [];
    for (;;) {
      this.match(BLANKS);
      const comment = this.readComment();
      if (comment === undefined) return comments;
      comments.push(comment);
    }
  }

  checkDepth(depth: number): void {
    if (depth <= this.#maxDepth) return;
    throw limitExceeded('maxDepth', this.#maxDepth, this.source.placeAt(this.offset));
  }

  expected(what: string, hint?: string): never {
    const found = /^.*/.exec(this.source.text.slice(this.offset, this.offset + 20))?.[0] ?? '';
    const slip = SLIPS.find(([pattern]) => pattern.test(found));
    if (slip) this.fail(slip[1], slip[2]);
    this.fail(`Expected ${what}, but ${found === '' ? 'the line ends' : `found: ${found}`}.`, hint);
  }

  fail(reason: string, hint?: string, offset = this.offset): never {
    const { source } = this;
    const place = source.placeAt(offset);
    if (source.encoding === 'code-page' && source.lineAt(place.line)?.includes('\ufffd')) {
      const cause = `The file is saved in ${describeEncoding(source.encoding)}, and this line is misread.`;
      throw new ModspecError('toml-syntax', cause, { place, hint: 'Save it as UTF-8.' });
    }
    throw new ModspecError('toml-syntax', reason, { place, hint });
  }
}
