/** What a file turned out to be saved as. `code-page` is anything that is no valid Unicode. */
export type TextEncoding =
  'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'code-page';

export interface DecodedText {
  /** Without a byte order mark. For `code-page`, bad bytes are U+FFFD, as Java would read them. */
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly hasByteOrderMark: boolean;
}

// UTF-32LE comes first: its mark starts with that of UTF-16LE.
const BYTE_ORDER_MARKS: readonly (readonly [TextEncoding, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Reads bytes as what they really are, so that a check can name an encoding that the game misreads. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  const hasByteOrderMark = marked !== undefined;
  const encoding = marked?.[0] ?? guessFromZeros(bytes);
  if (encoding === 'utf-32le' || encoding === 'utf-32be') {
    return { text: decodeUtf32(bytes, encoding === 'utf-32le'), encoding, hasByteOrderMark };
  }
  try {
    const decoder = encoding === 'utf-8' ? strictUtf8 : new TextDecoder(encoding);
    return { text: decoder.decode(bytes), encoding, hasByteOrderMark };
  } catch {
    return { text: new TextDecoder().decode(bytes), encoding: 'code-page', hasByteOrderMark };
  }
}

/** An encoding as a message names it: "the file is saved as …". */
export function describeEncoding(encoding: TextEncoding): string {
  if (encoding === 'code-page') return 'a legacy code page, such as Windows-1252 ("ANSI")';
  return encoding.replace(/[lb]e$/, '').toUpperCase();
}

/** Game files start with ASCII characters, half of whose bytes are zero in UTF-16. */
function guessFromZeros(bytes: Uint8Array): TextEncoding {
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters: string[] = [];
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian);
    characters.push(code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code));
  }
  return characters.join('');
}
