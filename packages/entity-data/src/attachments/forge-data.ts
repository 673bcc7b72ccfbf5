import { getNbt, nbt, type NbtCompound, type NbtTag } from '@modspec/core';

const SAVE_KEY = 'ForgeData';
const KEPT_ON_RESPAWN = 'PlayerPersisted';

/** The free compound of Forge's `getEntityData()`. It is never sent. */
export class ForgeData {
  readonly tags = new Map<string, NbtTag>();

  /** What the entity's NBT gains. */
  save(): NbtCompound {
    return nbt.compound(this.tags.size > 0 ? { [SAVE_KEY]: nbt.compound(this.tags) } : {});
  }

  load(entityTag: NbtCompound): void {
    const saved = getNbt(entityTag, SAVE_KEY, 'compound');
    if (!saved) return;
    this.tags.clear();
    for (const [key, tag] of saved) this.tags.set(key, tag);
  }

  /** The data of the player who replaces this one: only the child `PlayerPersisted`. */
  respawn(): ForgeData {
    const next = new ForgeData();
    const kept = this.tags.get(KEPT_ON_RESPAWN);
    if (kept) next.tags.set(KEPT_ON_RESPAWN, kept.type === 'compound' ? kept : nbt.compound());
    return next;
  }
}
