import type { Scanner } from './scanner.js';

const ESCAPE = /\\(?:["\\bfnrt]|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};
const LINE_CONTINUATION = /\\[ \t]*[\r\n][ \t\r\n]*/y;
const LINE_BREAK = /\r?\n/y;
const PLAIN_RUN = /[^"'\\]+/y;

/** Reads any of TOML's four kinds of string; undefined if none starts here. */
export function readString(scanner: Scanner): string | undefined {
  const { next: quote, offset: start } = scanner;
  if (quote !== '"' && quote !== "'") return undefined;
  const isMultiline = scanner.skip(quote.repeat(3));
  if (isMultiline) scanner.match(LINE_BREAK);
  else scanner.skip(quote);

  // Unlike the standard, Night Config lets even a one-line string run over line breaks.
  const closing = isMultiline ? quote.repeat(3) : quote;
  let value = '';
  while (!scanner.skip(closing)) {
    const { next } = scanner;
    if (next === undefined)
      scanner.fail('This string never ends.', `Close it with ${closing}.`, start);
    if (next !== '\\' || quote === "'") {
      value += scanner.match(PLAIN_RUN) ?? (scanner.skip(next) ? next : '');
    } else if (!isMultiline || scanner.match(LINE_CONTINUATION) === undefined) {
      value += readEscape(scanner);
    }
  }
  // What follows such a string is most likely the start of the next one.
  if (!isMultiline && value.includes('\n') && /[^\s,\]}#]/.test(scanner.next ?? '')) {
    scanner.fail('This string is not closed on its line.', `Close it with ${closing}.`, start);
  }
  return value;
}

function readEscape(scanner: Scanner): string {
  const escape =
    scanner.match(ESCAPE) ??
    scanner.fail(
      'This backslash starts no valid escape.',
      "Double it, or put the text in single quotes (').",
    );
  if (escape.length > 2) return String.fromCodePoint(Number.parseInt(escape.slice(2), 16));
  return CONTROL_ESCAPES[escape.charAt(1)] ?? escape.charAt(1);
}
