import { ModspecError } from '@modspec/core';
import type { ByteReader } from './byte-reader.js';
import type { Codec } from './codec.js';

const LONGEST = 32_767;

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** A byte that UTF-8 does not use. */
const NEVER_VALID = 0xff;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** A 16-bit count of UTF-16 units, then those. The reader takes far fewer than the writer. */
export function utf16String(longestRead: number): Codec<string> {
  return {
    write(writer, text) {
      checkWritten(text.length, 'characters');
      writer.short(text.length);
      for (let at = 0; at < text.length; at++) writer.short(text.charCodeAt(at));
    },
    read(reader) {
      const length = reader.short();
      checkRead(reader, length, longestRead, 'characters');
      reader.expect(2 * length);
      return String.fromCharCode(...Array.from({ length }, () => reader.short()));
    },
  };
}

export interface Utf8Limits {
  /** What the writer counts. The reader always counts characters. */
  readonly writerCounts: 'bytes' | 'characters';
  /** By this the reader judges the byte count, before it decodes. */
  readonly mostBytesInCharacter: number;
}

/** A varint count of bytes, then UTF-8. */
export function utf8String({ writerCounts, mostBytesInCharacter }: Utf8Limits): Codec<string> {
  return {
    write(writer, text) {
      // Java writes a question mark for half a surrogate pair.
      const bytes = encoder.encode(text.replace(LONE_SURROGATE, '?'));
      checkWritten(writerCounts === 'bytes' ? bytes.length : text.length, writerCounts);
      writer.varInt(bytes.length);
      writer.bytes(bytes);
    },
    read(reader) {
      const size = reader.varInt();
      checkRead(reader, size, LONGEST * mostBytesInCharacter, 'bytes');
      const text = decodeAsJava(reader.bytes(size));
      checkRead(reader, text.length, LONGEST, 'characters');
      return text;
    },
  };
}

/** Java gives one replacement character for an encoded surrogate, and the web one for each byte. */
function decodeAsJava(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const isWithin = (at: number, lowest: number): boolean =>
    (bytes[at] ?? 0) >= lowest && (bytes[at] ?? 0) <= 0xbf;
  const folded: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const isSurrogate = bytes[at] === 0xed && isWithin(at + 1, 0xa0);
    folded.push(isSurrogate ? NEVER_VALID : (bytes[at] as number));
    if (isSurrogate) at += isWithin(at + 2, 0x80) ? 2 : 1;
  }
  return decoder.decode(Uint8Array.from(folded));
}

function checkWritten(length: number, unit: string): void {
  if (length <= LONGEST) return;
  throw new ModspecError(
    'string-too-long',
    `A string has ${length} ${unit}, but only ${LONGEST} can be sent.`,
  );
}

function checkRead(reader: ByteReader, length: number, longest: number, unit: string): void {
  if (length <= longest) return;
  throw reader.fault(
    'string-too-long',
    `A string has ${length} ${unit}, but the client takes only ${longest}`,
  );
}
