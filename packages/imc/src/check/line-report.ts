import type { Finding } from '@modspec/core';
import type { ForgeValue } from '../config/forge-config.js';
import type { Diagnostics, ImcCode } from './catalog.js';

/** Reports findings about one line of the IMC list. */
export class LineReport {
  readonly entry: ForgeValue;
  readonly #diagnostics: Diagnostics;

  constructor(entry: ForgeValue, diagnostics: Diagnostics) {
    this.entry = entry;
    this.#diagnostics = diagnostics;
  }

  /** Points at the start of the message, or at an offset in it. */
  add(code: ImcCode, finding: Finding, offset = 0): void {
    const { place, text } = this.entry;
    // Lines fold into one diagnostic only if they have the same key, fault and fix.
    const cause = [text.split(' ', 1), finding.message, finding.hint].join('\n');
    this.#diagnostics.add(code, { ...place, column: place.column + offset }, { ...finding, cause });
  }

  /** Points at a column of the text that follows the key. */
  addInText(code: ImcCode, finding: Finding, column = 1): void {
    this.add(code, finding, this.entry.text.indexOf(' ') + column);
  }

  /** Points at a field, or at as much of its dotted path as is written. */
  addAtField(code: ImcCode, finding: Finding, path: string): void {
    const { text } = this.entry;
    let offset = text.indexOf(' ') + 1;
    for (const name of path.split('.')) {
      const found = /^\w+$/.test(name)
        ? text.slice(offset).search(new RegExp(`"?\\b${name}"? ?:`))
        : text.slice(offset).indexOf(name);
      if (found < 0) break;
      offset += found;
    }
    this.add(code, finding, offset);
  }
}
