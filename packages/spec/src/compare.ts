import { asPlain, formatPath, isRecord, toSpecJson, type Json, type JsonPath } from './json.js';

export interface CompareOptions {
  /** Round both numbers to float32 first. */
  readonly float32?: boolean;
  /** The largest absolute difference that still counts as equal. */
  readonly tolerance?: number;
}

export interface Mismatch {
  /** Such as `then.values[2].int`. */
  readonly path: string;
  /** Absent if nothing was expected here. */
  readonly expected?: Json;
  /** Absent if the result has nothing here. */
  readonly actual?: Json;
}

const NUMBERS_IN_WORDS: ReadonlySet<unknown> = new Set(['NaN', 'Infinity', '-Infinity', '-0']);

/** Every place at which a result differs from a case's `then`. */
export function compare(expected: Json, actual: unknown, options: CompareOptions = {}): Mismatch[] {
  const mismatches: Mismatch[] = [];

  function differ(path: JsonPath, wanted: unknown, found: unknown): void {
    mismatches.push({
      path: formatPath(path),
      ...(wanted !== undefined && { expected: wanted as Json }),
      ...(found !== undefined && { actual: toSpecJson(found, options.float32) }),
    });
  }

  function visit(path: JsonPath, wanted: unknown, result: unknown): void {
    const found = asPlain(result);
    if (Array.isArray(wanted) && Array.isArray(found)) {
      const shared = Math.min(wanted.length, found.length);
      for (let index = 0; index < shared; index++) {
        visit([...path, index], wanted[index], found[index] ?? null);
      }
      if (wanted.length !== found.length) differ([...path, 'length'], wanted.length, found.length);
    } else if (isRecord(wanted) && isRecord(found)) {
      if (found['error'] !== undefined && !Object.hasOwn(wanted, 'error')) {
        differ([...path, 'error'], undefined, found['error']);
        return;
      }
      for (const [key, item] of Object.entries(wanted)) {
        visit([...path, key], item, Object.hasOwn(found, key) ? found[key] : undefined);
      }
    } else if (!isSameScalar(wanted, found, options)) {
      differ(path, wanted, found);
    }
  }

  visit(['then'], expected, actual);
  return mismatches;
}

function isSameScalar(expected: unknown, actual: unknown, options: CompareOptions): boolean {
  if (typeof actual !== 'number') return expected === actual;
  if (typeof expected !== 'number' && !NUMBERS_IN_WORDS.has(expected)) return false;
  const round = options.float32 ? Math.fround : Number;
  const wanted = round(Number(expected));
  const found = round(actual);
  if (Object.is(wanted, found) || (expected === 0 && found === 0)) return true;
  const { tolerance = 0 } = options;
  return tolerance > 0 && Math.abs(wanted - found) <= tolerance;
}
