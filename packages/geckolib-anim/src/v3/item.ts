import type { Pose } from '../model/pose.js';
import { createFacts, type Facts } from '../playback/animation-state.js';
import type { AnimatableManager, AnimatableOptions } from '../playback/manager.js';
import { StopwatchManager, type WallClockRenderOptions } from '../stopwatch/stopwatch-model.js';
import type { Worn } from '../triggers/item.js';
import type { AnimationController } from './controller.js';
import type { GeoModel } from './model.js';
import { getIDFromStack, getWornId, type ItemStack } from './stack.js';

export interface GeoItemOptions extends AnimatableOptions<AnimationController> {
  /** Its key in the network. The game uses the name of the item's class. */
  readonly name: string;
  /** What the client does with a `syncAnimation`. GeckoLib itself does nothing else. */
  readonly onAnimationSync?: (
    manager: AnimatableManager<AnimationController>,
    state: number,
  ) => void;
}

export interface ItemRenderOptions extends WallClockRenderOptions {
  /** Draws the stack as armor, which no sync reaches. */
  readonly worn?: Worn;
}

/** There is one for all its stacks, with a manager for each id. */
export class GeoItem {
  readonly model: GeoModel;
  readonly name: string;
  /** Yours to change; handlers read them. */
  readonly facts: Facts = createFacts();
  readonly #options: GeoItemOptions;
  readonly #managers = new Map<number, StopwatchManager<AnimationController>>();

  constructor(model: GeoModel, options: GeoItemOptions) {
    this.model = model;
    this.name = options.name;
    this.#options = options;
  }

  /** The id under which a stack is drawn, held or worn. */
  getId(stack: ItemStack, worn?: Worn): number {
    return worn ? getWornId(stack, worn) : getIDFromStack(stack);
  }

  getManager(id: number): AnimatableManager<AnimationController> {
    return this.#managerOf(id);
  }

  onAnimationSync(id: number, state: number): void {
    this.#options.onAnimationSync?.(this.#managerOf(id), state);
  }

  /**
   * Computes a frame of a stack. Each id counts time from its own first frame.
   * @param clock The wall clock, in ticks.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(stack: ItemStack, clock: number, options?: ItemRenderOptions): Pose {
    const manager = this.#managerOf(this.getId(stack, options?.worn));
    manager.timeByClock(clock, options?.partialTick ?? 0);
    this.model.rig.handlerState.describe(this.facts, clock);
    return this.model.draw(manager, options);
  }

  #managerOf(id: number): StopwatchManager<AnimationController> {
    const manager =
      this.#managers.get(id) ?? new StopwatchManager(this.model, BigInt(id), this.#options);
    this.#managers.set(id, manager);
    return manager;
  }
}
