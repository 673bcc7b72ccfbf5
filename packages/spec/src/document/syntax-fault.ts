import { printParseErrorCode, type ParseError } from 'jsonc-parser';

/** Says in plain words why the JSON parser stopped. */
export function describeSyntaxFault(text: string, { error, offset, length }: ParseError): string {
  if (text.trim() === '') return 'the file is empty';
  const found = text.slice(offset, offset + Math.min(length, 30));
  if (found.includes('\0')) return 'the file is not UTF-8 or UTF-16 text; save it as UTF-8';
  if (/[“”‘’„]/.test(found)) return 'curly quotes are not JSON; use straight ones (")';
  if (found.startsWith("'")) return 'single quotes are not JSON; use double quotes (")';
  if (found.startsWith('\u00a0')) return 'a no-break space is not JSON; use an ordinary space';
  if (/^(NaN|-?Infinity)/.test(found)) return `write ${found} in quotes`;
  if (/\d,$/.test(text.slice(Math.max(0, offset - 2), offset)) && /^\d/.test(found)) {
    return 'a decimal comma is not JSON; use a point';
  }
  const cause = printParseErrorCode(error)
    .replaceAll(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  return `not valid JSON: ${cause} at ${found === '' ? 'the end of the file' : found}`;
}
