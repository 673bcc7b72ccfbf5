import type { ForgeConfig, ForgeProperty, ForgeValue } from './forge-config.js';

/** What the mod writes into a new file. */
export const PLACEHOLDER = 'Write your message here';

/** The mod's options are all in the top-level category `general`. */
export function getOption({ categories }: ForgeConfig, name: string): ForgeProperty | undefined {
  return categories.get('general')?.properties.get(name);
}

/** The entries that the mod takes for messages. */
export function findMessages(config: ForgeConfig): readonly ForgeValue[] {
  const list = getOption(config, 'IMC');
  if (list?.kind !== 'list' || list.type === undefined) return [];
  const [first, second] = list.entries;
  return first && !second && isFiller(first) ? [] : list.entries;
}

export function isFiller({ text }: ForgeValue): boolean {
  return text === '' || text === PLACEHOLDER;
}
