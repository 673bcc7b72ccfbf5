import { describeEncoding, type SourceText } from '@modspec/core';
import { StartUpFault } from './fault.js';

const DECLARED_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']*)["']/;
const CODE_PAGE =
  /^(ISO[-_]8859-\d+|latin\d|(windows-|cp)\d+|GBK|GB\d+|Big5|Shift_JIS|EUC-\w+|KOI8-R)$/i;

/** Java's XML reader goes by the byte order mark, then switches to the declared encoding. */
export function checkXmlEncoding(source: SourceText): void {
  const declared = DECLARED_ENCODING.exec(source.text)?.[1];
  if (isReadable(source, declared?.toUpperCase())) return;
  const saved = `the file is saved as ${describeEncoding(source.encoding)}`;
  const cause = declared === undefined ? saved : `${saved}, but declares "${declared}"`;
  const offset = Math.max(0, source.text.indexOf('\ufffd'));
  const hint = 'Save it as UTF-8, with encoding="UTF-8" in its first line.';
  throw new StartUpFault('malformed-xml', source.placeAt(offset), cause, hint);
}

function isReadable({ text, encoding, hasByteOrderMark }: SourceText, declared?: string): boolean {
  if (encoding.startsWith('utf-32')) return false;
  if (encoding.startsWith('utf-16')) {
    if (declared === undefined) return hasByteOrderMark || text.startsWith('<?xml');
    return declared === 'UTF-16' || declared === encoding.toUpperCase();
  }
  if (declared === undefined || declared === 'UTF-8') return encoding === 'utf-8';
  if (/^(US-)?ASCII$/.test(declared)) return !/[\u0080-\uffff]/.test(text);
  return CODE_PAGE.test(declared);
}
