export type Json = null | boolean | number | string | readonly Json[] | JsonRecord;

export interface JsonRecord {
  readonly [key: string]: Json;
}

/** The way from a value's root to one of its parts. */
export type JsonPath = readonly (string | number)[];

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Writes a path as code would: `then.values[2].int`. */
export function formatPath(path: JsonPath): string {
  const parts = path.map((part) => {
    if (typeof part === 'number') return `[${part}]`;
    return /^[A-Za-z_$][\w$]*$/.test(part) ? `.${part}` : `[${JSON.stringify(part)}]`;
  });
  return parts.join('').replace(/^\./, '');
}

/** Shows an adapter's maps as objects and its typed arrays as arrays, one level deep. */
export function asPlain(value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  return typeof value === 'bigint' ? String(value) : value;
}

/** Converts a result to how a spec file writes it: NaN, infinities, -0 and longs as strings. */
export function toSpecJson(result: unknown, float32 = false): Json {
  const value = asPlain(result);
  if (typeof value === 'number') return writeNumber(value, float32);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return value.map((item) => toSpecJson(item, float32));
  if (!isRecord(value)) return null;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, toSpecJson(item, float32)]));
}

function writeNumber(value: number, float32: boolean): Json {
  if (Object.is(value, -0)) return '-0';
  if (!Number.isFinite(value)) return String(value);
  if (!float32 || Number.isInteger(value) || Math.fround(value) !== value) return value;
  // 1.1 reads better than 1.100000023841858, and compares the same.
  for (let digits = 1; ; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return shorter;
  }
}
