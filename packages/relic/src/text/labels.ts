import type { RelicRarity } from '../content/rarity.js';
import type { ExileRegistryType } from '../registry/registry-type.js';

export const TEXT_FORMATS = [
  'BLACK',
  'DARK_BLUE',
  'DARK_GREEN',
  'DARK_AQUA',
  'DARK_RED',
  'DARK_PURPLE',
  'GOLD',
  'GRAY',
  'DARK_GRAY',
  'BLUE',
  'GREEN',
  'AQUA',
  'RED',
  'LIGHT_PURPLE',
  'YELLOW',
  'WHITE',
  'OBFUSCATED',
  'BOLD',
  'STRIKETHROUGH',
  'UNDERLINE',
  'ITALIC',
  'RESET',
] as const;

/** Minecraft's `ChatFormatting`. */
export type TextFormat = (typeof TEXT_FORMATS)[number];

/** The key of a stat's, type's or rarity's text in language files. Affixes have no text. */
export function languageKey<Entry>(type: ExileRegistryType<Entry>, entry: Entry): string {
  return `${type.mod}.${type.name}.${type.idOf(entry)}`
    .toLowerCase()
    .replaceAll(' ', '_')
    .replaceAll(/[:/]/g, '.');
}

/** Anything but an exact upper-case name gives GRAY. */
export function rarityColor({ base_data }: RelicRarity): TextFormat {
  return TEXT_FORMATS.find((format) => format === base_data.text_format) ?? 'GRAY';
}
