import { ModspecError } from '@modspec/core';
import { armorId, type ItemStack, type TriggerableItem } from './item.js';
import type { EntityTarget, TriggerableEntity } from './entity.js';
import { dropped, type TriggerResult } from './result.js';
import type { Triggerable } from './routing.js';

/** What the server sends. It is plain JSON: an item's id is a decimal string. */
export type TriggerMessage = {
  readonly target: EntityTarget | { readonly item: string; readonly id: string };
  readonly controller: string | null;
} & (
  | { readonly type: 'trigger'; readonly trigger: string }
  | { readonly type: 'stop'; readonly trigger: string | null }
);

export interface ItemTarget {
  readonly item: string;
  /** From `getOrAssignId`. */
  readonly id: bigint;
}

export type TriggerTarget = EntityTarget | ItemTarget;

export interface GeoServerOptions<Reply> {
  /** The channel. For delivery at once: `(message) => client.receive(message)`. */
  readonly send: (message: TriggerMessage) => Reply;
  /** The `lastId` of a saved world. */
  readonly lastId?: bigint;
}

/** The server's side of triggers. Each call gives whatever the channel gives. */
export class GeoServer<Reply = void> {
  readonly #send: (message: TriggerMessage) => Reply;
  #lastId: bigint;

  constructor({ send, lastId = 0n }: GeoServerOptions<Reply>) {
    this.#send = send;
    this.#lastId = lastId;
  }

  get lastId(): bigint {
    return this.#lastId;
  }

  /** Stores the world's next id on a stack that has none. */
  getOrAssignId(stack: ItemStack): bigint {
    return (stack.id ??= this.#lastId = BigInt.asIntN(64, this.#lastId + 1n));
  }

  triggerAnim(target: TriggerTarget, controller: string | null, trigger: string): Reply {
    return this.#send({ type: 'trigger', target: serialize(target), controller, trigger });
  }

  stopTriggeredAnim(
    target: TriggerTarget,
    controller: string | null,
    trigger: string | null = null,
  ): Reply {
    return this.#send({ type: 'stop', target: serialize(target), controller, trigger });
  }

  triggerArmorAnim({ item, id }: ItemTarget, controller: string | null, trigger: string): Reply {
    return this.triggerAnim({ item, id: armorId(id) }, controller, trigger);
  }

  stopTriggeredArmorAnim(
    { item, id }: ItemTarget,
    controller: string | null,
    trigger: string | null = null,
  ): Reply {
    return this.stopTriggeredAnim({ item, id: armorId(id) }, controller, trigger);
  }
}

function serialize(target: TriggerTarget): TriggerMessage['target'] {
  if ('block' in target) return { block: [...target.block] };
  return 'entity' in target
    ? { entity: target.entity }
    : { item: target.item, id: String(target.id) };
}

/** Not a block entity's id, which nearby blocks and entities can have too. */
function nameOf(target: EntityTarget): string {
  return 'block' in target
    ? `block entity at ${target.block.join(', ')}`
    : `entity ${target.entity}`;
}

/** The client's side: it finds what a message is for. */
export class GeoClient {
  readonly #entities = new Map<string, TriggerableEntity<Triggerable>>();
  readonly #items = new Map<string, TriggerableItem<Triggerable>>();

  /** @throws ModspecError `duplicate-entity` if another has its id, or a block entity's position. */
  addEntity(entity: TriggerableEntity<Triggerable>): void {
    const name = nameOf(entity.target);
    if ((this.#entities.get(name) ?? entity) !== entity) {
      throw new ModspecError('duplicate-entity', `The client has another ${name} already.`, {
        hint: 'Remove that one, or give each entity an `id`: every model counts its own from 1.',
      });
    }
    this.#entities.set(name, entity);
  }

  removeEntity(entity: TriggerableEntity<Triggerable>): void {
    const name = nameOf(entity.target);
    if (this.#entities.get(name) === entity) this.#entities.delete(name);
  }

  /** Messages for an item are dropped without this. */
  registerSyncedAnimatable(item: TriggerableItem<Triggerable>): void {
    this.#items.set(item.name, item);
  }

  receive(message: TriggerMessage): TriggerResult {
    const { target, controller } = message;
    if (!('item' in target)) {
      const entity = this.#entities.get(nameOf(target));
      if (!entity) return dropped('unknown-entity', `The client has no ${nameOf(target)}.`);
      if (message.type === 'trigger') return entity.triggerAnim(controller, message.trigger);
      return entity.stopTriggeredAnim(controller, message.trigger);
    }
    const item = this.#items.get(target.item);
    if (!item) {
      return dropped(
        'not-registered',
        `"${target.item}" was never given to registerSyncedAnimatable.`,
      );
    }
    if (controller === null && item.syncNeedsControllerName) {
      return dropped(
        'no-controller-name',
        'In GeckoLib 4 a message for an item must name a controller.',
      );
    }
    const id = BigInt(target.id);
    if (message.type === 'trigger') return item.triggerAnim(id, controller, message.trigger);
    return item.stopTriggeredAnim(id, controller, message.trigger);
  }
}
