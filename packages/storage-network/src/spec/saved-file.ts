import { getNbt, nbt, type NbtCompound } from '@modspec/core';
import { field } from '@modspec/spec';
import type { SaveResult } from '@modspec/storage-network';
import * as z from 'zod';

export const savedEntry = z.strictObject({
  Id: z.string(),
  Pos: field.long,
  Data: z.strictObject({ Value: z.int32(), RedstoneMode: z.int32() }).partial().optional(),
});

export function toFile(entries: readonly z.infer<typeof savedEntry>[]): NbtCompound {
  const nodes = entries.map(({ Id, Pos, Data = {} }) =>
    nbt.compound({
      Id: nbt.string(Id),
      Pos: nbt.long(Pos),
      Data: nbt.compound(
        Object.entries(Data).map(([key, value]) => [key, nbt.int(value)] as const),
      ),
    }),
  );
  return nbt.compound({ Nodes: nbt.list(nodes) });
}

export function describeSave(result: SaveResult): unknown {
  if (result.status !== 'saved') return result.status;
  return (getNbt(result.file, 'Nodes', 'list') ?? [])
    .map((entry) => ({ entry, pos: getNbt(entry, 'Pos', 'long') ?? 0n }))
    .sort((left, right) => Number(left.pos - right.pos))
    .map(({ entry, pos }) => {
      const data = nbt.compound(getNbt(entry, 'Data', 'compound'));
      const Data = {
        Value: getNbt(data, 'Value', 'int'),
        RedstoneMode: getNbt(data, 'RedstoneMode', 'int'),
      };
      return { Id: getNbt(entry, 'Id', 'string'), Pos: String(pos), Data };
    });
}
