const JAVA_WHITE_SPACE = /[^\S\u00a0\u2007\u202f\ufeff]/;

/** `Character.isWhitespace`: without the no-break spaces, but with the four ASCII separators. */
export function isWhiteSpace(char: string): boolean {
  if (char > '~') return JAVA_WHITE_SPACE.test(char);
  return char <= ' ' && (char >= '\x1c' || (char >= '\t' && char <= '\r'));
}
