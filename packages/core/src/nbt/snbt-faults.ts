import { ModspecError } from '../error.js';
import { SourceText } from '../text/source-text.js';

const REASONS = {
  'expected-compound': 'SNBT must start with "{"',
  'expected-key': 'Expected a key',
  'expected-colon': 'Expected ":" after the key',
  'expected-value': 'Expected a value',
  'unclosed-compound': 'Expected "," or "}"',
  'unclosed-list': 'Expected "," or "]"',
  'mixed-types': 'All elements of a list or array must have its one type',
  'invalid-array-type': 'The type of an array must be B, I or L',
  'invalid-escape': 'The only escapes are \\" and \\\\',
  'unterminated-string': 'The string is never closed',
  'trailing-data': 'Expected nothing after the last "}"',
};

export type SnbtFault = keyof typeof REASONS;

/** Ordinary slips, recognised by the text on both sides of the fault. */
const SLIPS: readonly { before?: RegExp; after: RegExp; hint: string }[] = [
  { after: /^[“”„‘’]/, hint: 'Use straight quotes (").' },
  { after: /^'/, hint: 'Minecraft 1.12 knows only double quotes.' },
  { after: /^\u00a0/, hint: 'That is a no-break space; use an ordinary one.' },
  { after: /^as\s/, hint: 'Casts are CraftTweaker syntax; in SNBT write 2f for 2 as float.' },
  { before: /\d,\d+[fd]?$/i, after: /^[,}]/, hint: 'Write decimals with a point, not a comma.' },
  { before: /\w$/, after: /^[:/]/, hint: 'Put names that hold ":" or "/" in double quotes.' },
];

export function snbtError(
  code: SnbtFault,
  text: string,
  offset: number,
  file: string,
): ModspecError {
  const before = text.slice(Math.max(0, offset - 20), offset);
  const after = text.slice(offset, offset + 12);
  const slip = SLIPS.find((each) => each.after.test(after) && (each.before?.test(before) ?? true));
  const found = after === '' ? 'at the end of the text' : `at: ${after}`;
  const place = new SourceText(text, file).placeAt(offset);
  return new ModspecError(code, `${REASONS[code]} (${found}).`, { place, hint: slip?.hint });
}
