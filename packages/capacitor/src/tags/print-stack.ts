import {
  ModspecError,
  printJavaDouble,
  printJavaFloat,
  printSnbt,
  type NbtTag,
} from '@modspec/core';
import { toTag, type ItemStack } from '../items/stack.js';

/** The command that gives this stack to a player in Minecraft 1.12. */
export function toGiveCommand(
  stack: ItemStack & { readonly item: string },
  { player = '@p' }: { readonly player?: string } = {},
): string {
  const { item, count = 1, meta = 0 } = stack;
  const tag = toTag(stack.nbt);
  return `/give ${player} ${item} ${count} ${meta}${tag.value.size > 0 ? ` ${printSnbt(tag)}` : ''}`;
}

/** The stack as a CraftTweaker expression, with the casts that keep each tag's type. */
export function toCraftTweaker(stack: ItemStack & { readonly item: string }): string {
  const { item, count = 1, meta = 0 } = stack;
  const tag = toTag(stack.nbt);
  const withTag = tag.value.size > 0 ? `.withTag(${printZenScript(tag)})` : '';
  return `<${item}${meta === 0 ? '' : `:${meta}`}>${withTag}${count === 1 ? '' : ` * ${count}`}`;
}

export function printZenScript(tag: NbtTag): string {
  switch (tag.type) {
    case 'int':
      return `${tag.value}`;
    case 'byte':
    case 'short':
    case 'long':
      return `${tag.value} as ${tag.type}`;
    case 'float':
    case 'double':
      return printFraction(tag);
    case 'string':
      return JSON.stringify(tag.value);
    case 'list':
      return `[${tag.value.map(printZenScript).join(', ')}]`;
    case 'byteArray':
    case 'intArray':
    case 'longArray':
      return `[${tag.value.join(', ')}] as ${tag.type.replace('Array', '[]')}`;
    case 'compound': {
      const entries = [...tag.value].map(([key, value]) => {
        const name = /^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key);
        return `${name}: ${printZenScript(value)}`;
      });
      return `{${entries.join(', ')}}`;
    }
  }
}

function printFraction({ type, value }: NbtTag<'float' | 'double'>): string {
  if (!Number.isFinite(value)) {
    throw new ModspecError('bad-number', `ZenScript has no literal for ${value}.`);
  }
  if (type === 'double') return printJavaDouble(value);
  // A cast rounds the decimal to a double first, which on rare occasions needs more digits.
  const short = printJavaFloat(value);
  return `${Math.fround(Number(short)) === value ? short : printJavaDouble(value)} as float`;
}
