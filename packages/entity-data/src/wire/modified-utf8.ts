import { ModspecError } from '@modspec/core';
import type { ByteReader } from './byte-reader.js';
import { ByteWriter } from './byte-writer.js';

/** Java's `writeUTF`: each UTF-16 unit is encoded on its own, and NUL takes two bytes. */
export function writeModifiedUtf8(writer: ByteWriter, text: string): void {
  const body = new ByteWriter();
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0 && unit < 0x80) {
      body.byte(unit);
      continue;
    }
    if (unit >= 0x800) body.byte(0xe0 | (unit >> 12));
    body.byte((unit >= 0x800 ? 0x80 : 0xc0) | ((unit >> 6) & 0x3f));
    body.byte(0x80 | (unit & 0x3f));
  }
  const bytes = body.finish();
  if (bytes.length > 0xffff) {
    throw new ModspecError(
      'string-too-long',
      `An NBT string has ${bytes.length} bytes, but only 65535 can be sent.`,
    );
  }
  writer.short(bytes.length);
  writer.bytes(bytes);
}

export function readModifiedUtf8(reader: ByteReader): string {
  const bytes = reader.bytes(reader.short() & 0xffff);
  const malformed = (): ModspecError => reader.fault('bad-nbt', 'An NBT string is malformed');
  let at = 0;
  function nextSixBits(): number {
    const byte = bytes[at++] ?? 0;
    if (byte >> 6 !== 0b10) throw malformed();
    return byte & 0x3f;
  }
  function nextUnit(): number {
    const lead = bytes[at++] ?? 0;
    if (lead < 0x80) return lead;
    if (lead >> 5 === 0b110) return ((lead & 0x1f) << 6) | nextSixBits();
    if (lead >> 4 === 0b1110) return ((lead & 0xf) << 12) | (nextSixBits() << 6) | nextSixBits();
    throw malformed();
  }
  let text = '';
  while (at < bytes.length) text += String.fromCharCode(nextUnit());
  return text;
}
