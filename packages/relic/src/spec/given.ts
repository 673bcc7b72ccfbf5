import { RELIC_VERSIONS } from '@modspec/relic';
import { field } from '@modspec/spec';
import * as z from 'zod';

export const int = z.int32();
export const float = field.number;
export const text = z.string().nullable();

const fileContent = z.union([field.text, z.record(z.string(), z.unknown())]);

export const packs = z
  .array(field.map(fileContent))
  .describe('Lowest first. Each maps a path to a text, a JSON object or { "file": path }.');

const id = z.string();

const extraContent = z.strictObject({
  type: z.enum(['ADDITION', 'MULTIPLY']).nullable().default(null),
  extra: int.default(0),
  map_content_id: text.default(null),
});

const mod = z.strictObject({
  min: float.default(0),
  max: float.default(0),
  stat: text.default(null),
});

const baseData = z.strictObject({ id: text, text_format: text, tier: int, weight: int }).partial();

export const customEntries = z.array(
  z.strictObject({
    id: text.default(''),
    weight: int.default(1000),
    my_field: text.default('default_value'),
  }),
);

const code = z
  .object({
    relic_type: z.array(
      z.strictObject({ item_id: text, weight: int, max_equipped: int }).partial().extend({ id }),
    ),
    relic_affix: z.array(
      z
        .strictObject({
          weight: int,
          relic_type: text,
          implicit: z.boolean(),
          mods: z.array(mod.nullable()).nullable(),
        })
        .partial()
        .extend({ id }),
    ),
    relic_stat: z.array(
      z
        .strictObject({
          serializer: z.string(),
          is_percent: z.boolean(),
          min: float,
          max: float,
          base: float,
          map_content_id: text,
          data: extraContent.nullable(),
          type: text,
        })
        .partial()
        .extend({ id }),
    ),
    relic_rarity: z.array(
      z
        .strictObject({
          base_data: baseData,
          affixes: int,
          min_affix_percent: int,
          max_affix_percent: int,
          max_uses: int,
        })
        .partial(),
    ),
    map_content: z.array(
      z
        .strictObject({
          weight: int,
          id: text,
          block_id: text,
          min_blocks: int,
          max_blocks: int,
          always_spawn: z.boolean(),
        })
        .partial(),
    ),
  })
  .partial()
  .catchall(customEntries);

const customRegistry = z.strictObject({
  mod: z.string(),
  name: z.string(),
  order: int.default(0),
  sync: z.enum(['ON_LOGIN', 'NEVER']).default('ON_LOGIN'),
  json: z.boolean().default(true),
  fallback: z.string().default(''),
});

export const given = z.strictObject({
  realm: z.enum(RELIC_VERSIONS).optional().describe('The rules of Dungeon Realm. Default: next.'),
  seed: field.long.optional(),
  code: code.optional().describe('Entries that mods register from Java, by registry.'),
  serializers: z.array(z.string()).optional(),
  packs: packs.optional(),
  registries: z.array(customRegistry).optional(),
});

export type Given = z.infer<typeof given>;
