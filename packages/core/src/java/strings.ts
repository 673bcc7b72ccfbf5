/** `String.trim`: drops everything up to U+0020 from both ends, and so keeps a no-break space. */
export function trimJava(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** The order of `String.compareTo`: by UTF-16 code units, whatever the locale. */
export function compareStrings(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** `Character.isWhitespace`, which leaves out the no-break spaces. */
export function isJavaWhitespace(code: number): boolean {
  if (code <= 0x20) return code >= 0x1c || (code >= 0x09 && code <= 0x0d);
  if (code < 0x1680) return false;
  if (code >= 0x2000 && code <= 0x200a) return code !== 0x2007;
  return (
    code === 0x1680 || code === 0x2028 || code === 0x2029 || code === 0x205f || code === 0x3000
  );
}

/** `String.hashCode`. */
export function hashJavaString(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(31, hash) + text.charCodeAt(at)) | 0;
  return hash;
}
