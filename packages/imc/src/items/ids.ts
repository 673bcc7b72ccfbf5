export const HEE = 'HardcoreEnderExpansion';

/** An item's id with its mod spelt out. */
export function fullId(written: string): string {
  if (written.startsWith('~hee:')) return HEE + written.slice('~hee'.length);
  return written.includes(':') ? written : `minecraft:${written}`;
}

/** Cuts an id at its first colon. */
export function splitId(written: string): { readonly mod: string; readonly name: string } {
  const id = fullId(written);
  const colon = id.indexOf(':');
  return { mod: id.slice(0, colon), name: id.slice(colon + 1) };
}
