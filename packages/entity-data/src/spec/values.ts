import { dataValue, type DataType, type DataValue } from '@modspec/entity-data';
import { field } from '@modspec/spec';
import * as z from 'zod';

const int = z.int32();

export const value = z.union([
  z.null(),
  z.strictObject({ byte: int }),
  z.strictObject({ short: int }),
  z.strictObject({ int }),
  z.strictObject({ long: field.long }),
  z.strictObject({ float: field.number }),
  z.strictObject({ double: field.number }),
  z.strictObject({ boolean: z.boolean() }),
  z.strictObject({ string: z.string() }),
  z.strictObject({ repeat: z.tuple([z.string(), z.int().nonnegative()]) }),
  z.strictObject({ optionalInt: int.nullable() }),
  z.strictObject({ item: z.tuple([int, int, int]) }),
  z.strictObject({ pos: z.tuple([int, int, int]) }),
  z.strictObject({ rotations: z.tuple([field.number, field.number, field.number]) }),
]);

export function readValue(
  written: z.infer<typeof value>,
  spend: (steps: number) => void,
): DataValue | null {
  if (written === null) return null;
  if ('repeat' in written) {
    const [text, count] = written.repeat;
    spend(text.length * count);
    return dataValue('string', text.repeat(count));
  }
  if ('item' in written) {
    const [id, count, damage] = written.item;
    return dataValue('item', { id, count, damage });
  }
  const [type, content] = Object.entries(written)[0] as [DataType, DataValue['value']];
  return dataValue(type, content);
}

export function describeValue(found: DataValue | null): object | null {
  if (found === null) return null;
  if (found.type === 'long') return { long: String(found.value) };
  if (found.type === 'item')
    return { item: [found.value.id, found.value.count, found.value.damage] };
  return { [found.type]: found.value };
}
