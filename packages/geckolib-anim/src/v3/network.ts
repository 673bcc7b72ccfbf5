import { ModspecError } from '@modspec/core';
import type { GeoItem } from './item.js';
import { getIDFromStack, ID_TAG, type ItemStack } from './stack.js';

/** What the server sends. It is plain JSON. */
export interface SyncMessage {
  readonly item: string;
  readonly id: number;
  readonly state: number;
}

export interface GeckoLibNetworkOptions {
  /** The default is `server`. */
  readonly side?: 'server' | 'client';
  /** The channel. The default hands each message to this network's own `receive` at once. */
  readonly send?: (message: SyncMessage) => void;
  /** The `nextId` of a saved world. */
  readonly nextId?: number;
}

/** One side of GeckoLib 3's `ISyncable` flow. */
export class GeckoLibNetwork {
  readonly #items = new Map<string, GeoItem>();
  readonly #options: GeckoLibNetworkOptions;
  #nextId: number;

  constructor(options: GeckoLibNetworkOptions = {}) {
    this.#options = options;
    this.#nextId = options.nextId ?? 0;
  }

  get nextId(): number {
    return this.#nextId;
  }

  /** @throws ModspecError `already-registered` for a second item of one name. */
  registerSyncable(item: GeoItem): void {
    if (this.#items.has(item.name)) {
      throw new ModspecError('already-registered', `"${item.name}" is registered already.`, {
        hint: 'The game registers by class, so give each syncable item a class of its own.',
      });
    }
    this.#items.set(item.name, item);
  }

  /** Writes the world's next id into the tag of a stack that has none. */
  guaranteeIDForStack(stack: ItemStack): number {
    if (typeof stack.tag?.[ID_TAG] !== 'number')
      stack.tag = { ...stack.tag, [ID_TAG]: this.#nextId++ };
    return getIDFromStack(stack);
  }

  /** @throws ModspecError `server-only` or `not-registered`. */
  syncAnimation({ name }: GeoItem, id: number, state: number): void {
    const { side, send = (message: SyncMessage) => this.receive(message) } = this.#options;
    if (side === 'client')
      throw new ModspecError('server-only', 'Only the server can sync an animation.');
    this.#find(name);
    send({ item: name, id, state });
  }

  receive({ item, id, state }: SyncMessage): void {
    this.#find(item).onAnimationSync(id, state);
  }

  #find(name: string): GeoItem {
    const item = this.#items.get(name);
    if (item) return item;
    throw new ModspecError('not-registered', `"${name}" was never given to registerSyncable.`);
  }
}
