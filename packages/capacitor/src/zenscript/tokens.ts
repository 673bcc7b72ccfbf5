export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'symbol' | 'end';
  /** As written, or for a string its value. */
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const WHITE_SPACE = /\s+/y;
const LINE_COMMENT = /(?:\/\/|#)[^\r\n]*/y;
const WORD = /[A-Za-z_]\w*/y;
/** Also takes what only looks like a number, such as `4f`, so that the reader can name it. */
const NUMBER = /\.?\d(?:[eE][+-]\d|\w)*(?:\.(?!\.)\w*(?:(?<=[eE])[+-]\w+)?)?/y;
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** The ZenScript token at or after an offset, passing white space and comments. */
export function readToken(text: string, from: number): Token {
  const offset = skipTrivia(text, from);
  const first = text[offset];
  if (first === undefined) return { kind: 'end', text: '', offset, end: offset };
  if (first === '"' || first === "'") return readString(text, offset);
  const wordEnd = matchEnd(WORD, text, offset);
  const numberEnd = wordEnd ? undefined : matchEnd(NUMBER, text, offset);
  const end = wordEnd ?? numberEnd ?? offset + 1;
  const kind = (wordEnd && 'word') || (numberEnd && 'number') || 'symbol';
  return { kind, text: text.slice(offset, end), offset, end };
}

function skipTrivia(text: string, from: number): number {
  for (let offset = from; ;) {
    let end = matchEnd(WHITE_SPACE, text, offset) ?? matchEnd(LINE_COMMENT, text, offset);
    if (end === undefined && text.startsWith('/*', offset)) {
      const close = text.indexOf('*/', offset + 2);
      end = close < 0 ? text.length : close + 2;
    }
    if (end === undefined) return offset;
    offset = end;
  }
}

function readString(text: string, offset: number): Token {
  let close = offset + 1;
  while (close < text.length && text[close] !== text[offset]) close += text[close] === '\\' ? 2 : 1;
  const value = text
    .slice(offset + 1, close)
    .replaceAll(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) =>
      escape.length > 1
        ? String.fromCharCode(Number.parseInt(escape.slice(1), 16))
        : (ESCAPES[escape] ?? escape),
    );
  return { kind: 'string', text: value, offset, end: Math.min(close + 1, text.length) };
}

function matchEnd(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}
