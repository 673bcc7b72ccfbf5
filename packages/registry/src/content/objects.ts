import type { ResourceLocation } from '../names/resource-location.js';

/** What an item or block is made from. From Minecraft 1.21.3 on it must hold the id. */
export interface Properties {
  readonly id?: ResourceLocation;
  /** A block's item may borrow the block's name. */
  readonly descriptionPrefix?: 'item' | 'block';
}

const NO_PROPERTIES: Properties = Object.freeze({});

/** A stand-in for the game's class. Extend it with whatever your mod's blocks need. */
export class Block {
  /** Keeps the compiler from taking an item for a block. */
  declare protected readonly kind: 'block';

  constructor(readonly properties: Properties = NO_PROPERTIES) {}

  /** The translation key, if the properties hold an id. */
  get descriptionId(): string | undefined {
    return describe('block', this.properties);
  }
}

/** A stand-in for the game's class. Extend it with whatever your mod's items need. */
export class Item {
  /** Keeps the compiler from taking a block for an item. */
  declare protected readonly kind: 'item';

  constructor(readonly properties: Properties = NO_PROPERTIES) {}

  /** The translation key, if the properties hold an id. */
  get descriptionId(): string | undefined {
    return describe('item', this.properties);
  }
}

/** The item that places a block. */
export class BlockItem<Placed extends Block = Block> extends Item {
  constructor(
    readonly block: Placed,
    properties?: Properties,
  ) {
    super(properties);
  }
}

/** A sound, by its name in `sounds.json`. */
export class SoundEvent {
  constructor(readonly location: ResourceLocation) {}
}

function describe(kind: string, { id, descriptionPrefix }: Properties): string | undefined {
  return id && `${descriptionPrefix ?? kind}.${id.namespace}.${id.path.replaceAll('/', '.')}`;
}
