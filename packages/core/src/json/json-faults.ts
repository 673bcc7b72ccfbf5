import { ModspecError } from '../error.js';
import type { SourceText } from '../text/source-text.js';

interface Slip {
  /** The text up to the fault, without white space at its end. */
  readonly before?: RegExp;
  readonly after: RegExp;
  readonly reason: string;
  readonly hint: string;
}

/** Ordinary slips that a bare "unexpected character" would leave the author guessing at. */
const SLIPS: readonly Slip[] = [
  { before: /^$/, after: /^$/, reason: 'The file is empty.', hint: 'Fill it or delete it.' },
  { after: /^$/, reason: 'The text ends too early.', hint: 'Close every bracket and quote.' },
  { after: /^(\/[/*]|#)/, reason: 'JSON allows no comments.', hint: 'Remove the comment.' },
  {
    before: /,$/,
    after: /^[}\]]/,
    reason: 'JSON allows no trailing comma.',
    hint: 'Remove the comma before the closing bracket.',
  },
  { after: /^[“”„‘’]/, reason: 'Curly quotes are not JSON.', hint: 'Use straight quotes (").' },
  { after: /^'/, reason: 'Single quotes are not JSON.', hint: 'Use double quotes (").' },
  {
    after: /^[\u00a0\u200b\u202f\u3000\ufeff]/,
    reason: 'An invisible character, such as a no-break space, stands here.',
    hint: 'Use an ordinary space.',
  },
  {
    before: /\d,$/,
    after: /^\d+\s*[,}]/,
    reason: 'A decimal comma is not JSON.',
    hint: 'Use a point, as in 1.5.',
  },
  {
    after: /^(\+\.?\d|-?\.\d|-?0\d|-?\d+\.(?!\d)|-?[\d.]+[fFdDL]\b|NaN|-?Infinity)/,
    reason: 'JSON does not allow a number in this form.',
    hint: 'Write it like 5, -0.5 or 1e3.',
  },
  {
    before: /[{,]$/,
    after: /^[A-Za-z_][\w.]*\s*:/,
    reason: 'The key has no quotes.',
    hint: 'Put it in double quotes.',
  },
  {
    before: /["\d}\]el]$/,
    after: /^["{[]/,
    reason: 'A comma or colon is missing before this.',
    hint: 'Add it.',
  },
];

export function jsonError(source: SourceText, offset: number, expected: string): ModspecError {
  const before = source.text.slice(0, offset).trimEnd().slice(-2);
  const after = source.text.slice(offset, offset + 40);
  const slip = SLIPS.find((each) => each.after.test(after) && (each.before?.test(before) ?? true));
  const reason =
    slip?.reason ?? `Expected ${expected}, but found '${/^.{0,16}/.exec(after)?.[0]}'.`;
  const place = source.placeAt(offset);
  return new ModspecError('invalid-json', reason, { place, hint: slip?.hint });
}
