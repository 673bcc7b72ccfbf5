/** How a file was saved, so that it can be written back in the same way. */
export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasByteOrderMark: boolean;
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return { name: 'utf-16le', hasByteOrderMark: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf-16be', hasByteOrderMark: true };
  // JSON starts with an ASCII character, half of which is zero in UTF-16.
  if (first === 0) return { name: 'utf-16be', hasByteOrderMark: false };
  if (second === 0) return { name: 'utf-16le', hasByteOrderMark: false };
  return { name: 'utf-8', hasByteOrderMark: first === 0xef && second === 0xbb && third === 0xbf };
}

/** The text, and the offset of the first character that is not valid in its encoding. */
export function decode(bytes: Uint8Array): { text: string; invalidAt?: number } {
  const { name } = detectEncoding(bytes);
  try {
    return { text: new TextDecoder(name, { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder(name).decode(bytes);
    return { text, invalidAt: text.indexOf('\ufffd') };
  }
}

export function encode(text: string, { name, hasByteOrderMark }: Encoding): Uint8Array {
  const marked = hasByteOrderMark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  const units = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    units.setUint16(index * 2, marked.charCodeAt(index), name === 'utf-16le');
  }
  return new Uint8Array(units.buffer);
}
