import { printSnbt, type NbtTag } from '@modspec/core';

/** A tag in the mod's syntax. That cannot express every tag, so read the result back to be sure. */
export function printTag(tag: NbtTag): string {
  switch (tag.type) {
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return printSnbt(tag);
    case 'float':
      return `${printDecimal(tag.value)}f`;
    case 'double':
      return printDecimal(tag.value);
    case 'string':
      // "" would be read as two quotes.
      return tag.value === '' ? '' : `"${tag.value.replaceAll('"', '\\"')}"`;
    case 'byteArray':
    case 'intArray':
    case 'longArray':
      return `[${tag.value.join(',')}]`;
    case 'list': {
      const isIndexed = tag.value.some(needsIndex);
      const print = (each: NbtTag, index: number): string =>
        (isIndexed ? `${index}:` : '') + printTag(each);
      return `[${tag.value.map(print).join(',')}]`;
    }
    case 'compound': {
      const entries = [...tag.value].map(([name, each]) => `${printName(name)}:${printTag(each)}`);
      return `{${entries.join(',')}}`;
    }
  }
}

/** Without an index, ints make an int array, a colon cuts its string, and an empty element hangs. */
function needsIndex({ type, value }: NbtTag): boolean {
  return type === 'int' || (type === 'string' && (value === '' || value.includes(':')));
}

/** Any other name would keep its quotes. */
function printName(name: string): string {
  return /^\w*$/.test(name) ? `"${name}"` : name;
}

/** With a point, and without an exponent, which the mod cannot read. */
function printDecimal(value: number): string {
  if (Number.isInteger(value)) return `${BigInt(value)}.0`;
  const [, sign, first, rest, exponent] = /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(String(value)) ?? [];
  if (exponent === undefined) return String(value);
  return `${sign}0.${'0'.repeat(Number(exponent) - 1)}${first}${rest}`;
}
