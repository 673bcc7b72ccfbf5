import { suggestName, type NbtTag } from '@modspec/core';
import { printTag } from '../nbt/print-tag.js';

/** The fix, if a name in the text was evidently meant to be this field's. */
export function explainNearMiss(written: string, name: string): string | undefined {
  if (written === `"${name}"`) {
    return `Remove the space between "${name}" and its colon: it makes the quotes part of the name.`;
  }
  const unquoted = written.replaceAll(/['‘’“”„]/g, '');
  if (unquoted === name) return `Write "${name}" in straight double quotes, not as ${written}.`;
  return suggestName(unquoted, [name]) && `Write "${name}" in place of "${written}".`;
}

export function findNearMiss(name: string, written: Iterable<string>): string | undefined {
  return Array.from(written, (each) => explainNearMiss(each, name)).find(Boolean);
}

/** What the mod made of a value of the wrong type, and how that came about. */
export function explainMisreading(
  tag: NbtTag,
  wantsArray: boolean,
): { found: string; hint?: string } {
  const found = printTag(tag);
  switch (tag.type) {
    case 'string':
      return { found: `the text ${found || '""'}`, hint: explainText(tag.value, wantsArray) };
    case 'list':
      return tag.value.length === 0 && wantsArray
        ? { found: 'an empty list', hint: 'Leave the field out: [] does not count as an array.' }
        : { found: 'a list', hint: wantsArray ? 'Write plain digits, as in [0,15].' : undefined };
    case 'compound':
      return { found: 'an object' };
    case 'float':
    case 'double':
      return { found: `the decimal ${found}`, hint: 'Write whole numbers without a point.' };
    default:
      return { found, hint: wantsArray ? `Write [${found}].` : undefined };
  }
}

function explainText(text: string, wantsArray: boolean): string | undefined {
  if (wantsArray) return 'Write numbers with one comma between them, and no quotes: [0,15].';
  if (/^[-+]?[\d.]+e[-+]?\d+$/i.test(text)) return 'Write it out: the mod reads no exponents.';
  if (/^[-+]?\d{10,}$/.test(text)) return 'Write a smaller number, without quotes.';
  if (/^[-+]?[\d.]+\s+\w+:/.test(text)) return 'Add the missing comma after the number.';
  return /^[-+]?\d+(\.\d+)?$/.test(text) ? 'Remove the quotes around the number.' : undefined;
}
