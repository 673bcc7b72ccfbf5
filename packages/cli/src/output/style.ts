// Styles are marked with Unicode non-characters, and become escape codes only after `Output` has
// removed every control code. So text from a file cannot reach the terminal's control channel.
const FIRST_MARK = 0xfdd0;
const ESCAPE_CODES = [22, 39, 1, 2, 31, 32, 33, 36];
const MARKS = /[\ufdd0-\ufdef]/g;

function style(open: number, close: number): (text: string) => string {
  const mark = (code: number): string =>
    String.fromCharCode(FIRST_MARK + ESCAPE_CODES.indexOf(code));
  return (text) => mark(open) + text + mark(close);
}

export const bold = style(1, 22);
export const dim = style(2, 22);
export const red = style(31, 39);
export const green = style(32, 39);
export const yellow = style(33, 39);
export const cyan = style(36, 39);

export function withoutStyles(text: string): string {
  return text.replaceAll(MARKS, '');
}

export function withEscapeCodes(text: string): string {
  return text.replaceAll(
    MARKS,
    (mark) => `\x1b[${ESCAPE_CODES[mark.charCodeAt(0) - FIRST_MARK] ?? 0}m`,
  );
}
