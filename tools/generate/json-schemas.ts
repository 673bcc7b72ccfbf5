import { join } from 'node:path';
import { toJsonSchemas, type SpecSystem } from '@modspec/spec';
import type { Package } from '../workspace.js';

/** A JSON Schema for each kind of spec file that a package runs. */
export async function jsonSchemas({
  folder,
  entryPoints,
}: Package): Promise<[file: string, text: string][]> {
  const entry = entryPoints.find(({ name }) => name === 'spec');
  if (!entry) return [];
  const exported = Object.values((await import(entry.specifier)) as Record<string, object>);
  return exported
    .filter((value): value is SpecSystem => 'kinds' in value)
    .flatMap((system) => [...toJsonSchemas(system)])
    .map(([kind, schema]) => [
      join(folder, 'schemas', `${kind}.schema.json`),
      `${JSON.stringify(schema, null, 2)}\n`,
    ]);
}
