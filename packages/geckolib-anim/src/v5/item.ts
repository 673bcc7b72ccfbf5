import type { Pose } from '../model/pose.js';
import type { AnimatableManager } from '../playback/manager.js';
import { armorId, TriggerableItem } from '../triggers/item.js';
import type { GeoItemOptions, ItemStack, ItemView, Worn } from '../triggers/item.js';
import type { AnimationController } from './controller.js';
import type { GeoModel, RenderOptions } from './model.js';

/** Far above the ids that a world hands out. */
const FIRST_IDENTITY = 2n ** 62n;

export class GeoItem extends TriggerableItem<AnimationController> {
  readonly model: GeoModel;
  /** @internal */
  readonly syncNeedsControllerName = false;
  readonly #options: GeoItemOptions<AnimationController>;
  /** Stands in for Java's identity hash. */
  readonly #identities = new WeakMap<ItemStack, bigint>();
  #nextIdentity = FIRST_IDENTITY;

  constructor(model: GeoModel, options: GeoItemOptions<AnimationController>) {
    super(options);
    this.model = model;
    this.#options = options;
  }

  /** A stack without an id has one for as long as the object lives. Its value means nothing. */
  getId(stack: ItemStack, worn?: Worn): bigint {
    const id = stack.id ?? this.#identities.get(stack) ?? this.#identify(stack);
    return worn ? armorId(id) : id;
  }

  /**
   * Computes a frame of a stack.
   * @param gameTime In ticks, with the partial tick as its fraction.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(stack: ItemStack, gameTime: number, options?: ItemView & RenderOptions): Pose {
    const manager = this.getManager(this.getId(stack, options?.worn), options?.perspective);
    return this.model.drawAtGameTime(manager, this.facts, gameTime, options);
  }

  /** @internal */
  protected createManager(id: bigint): AnimatableManager<AnimationController> {
    return this.model.createManager(id, this.#options);
  }

  #identify(stack: ItemStack): bigint {
    this.#identities.set(stack, this.#nextIdentity);
    return this.#nextIdentity++;
  }
}
