import type { Pose } from '../model/pose.js';
import type { AnimatableManager } from '../playback/manager.js';
import { StopwatchManager, type WallClockRenderOptions } from '../stopwatch/stopwatch-model.js';
import { armorId, TriggerableItem } from '../triggers/item.js';
import type { ArmorSlot, GeoItemOptions, ItemStack, ItemView, Worn } from '../triggers/item.js';
import type { AnimationController } from './controller.js';
import type { GeoModel } from './model.js';
import { rulesOf } from './rules.js';

/** All stacks without an id are drawn with this one, and so animate together. */
const NO_ID = 2n ** 63n - 1n;
const SLOT_FACTORS: Readonly<Record<ArmorSlot, bigint>> = {
  feet: -3n,
  legs: -4n,
  chest: -5n,
  head: -6n,
};

export class GeoItem extends TriggerableItem<AnimationController> {
  readonly model: GeoModel;
  /** @internal */
  readonly syncNeedsControllerName = true;
  readonly #options: GeoItemOptions<AnimationController>;

  constructor(model: GeoModel, options: GeoItemOptions<AnimationController>) {
    super(options);
    this.model = model;
    this.#options = options;
  }

  getId({ id = NO_ID }: ItemStack, worn?: Worn): bigint {
    if (!worn) return id;
    if (id !== NO_ID) return armorId(id);
    const wearer = rulesOf(this.model).spreadWearer(worn.wearer);
    return BigInt.asIntN(64, wearer * SLOT_FACTORS[worn.slot]);
  }

  /**
   * Computes a frame of a stack. Each id counts time from its own first frame.
   * @param clock The wall clock, in ticks.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(stack: ItemStack, clock: number, options?: ItemView & WallClockRenderOptions): Pose {
    const id = this.getId(stack, options?.worn);
    const manager = this.getManager(
      id,
      options?.perspective,
    ) as StopwatchManager<AnimationController>;
    manager.timeByClock(clock, options?.partialTick ?? 0);
    this.model.rig.handlerState.describe(this.facts, clock);
    return this.model.draw(manager, options);
  }

  /** @internal */
  protected createManager(id: bigint): AnimatableManager<AnimationController> {
    return new StopwatchManager(this.model, id, this.#options);
  }
}
