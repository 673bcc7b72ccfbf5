import { ModspecError } from '@modspec/core';
import { createFacts, type Facts } from '../playback/animation-state.js';
import type { AnimatableManager, AnimatableOptions } from '../playback/manager.js';
import type { TriggerResult } from './result.js';
import { routeStop, routeTrigger, type Triggerable } from './routing.js';

/** The ways in which an item is shown: Minecraft's `ItemDisplayContext`. */
export const PERSPECTIVES = [
  'none',
  'third_person_left_hand',
  'third_person_right_hand',
  'first_person_left_hand',
  'first_person_right_hand',
  'head',
  'gui',
  'ground',
  'fixed',
  'on_shelf',
] as const;

export type Perspective = (typeof PERSPECTIVES)[number];

export type ArmorSlot = 'feet' | 'legs' | 'chest' | 'head';

/** All that GeckoLib keeps on a stack. A copy shares the id, and so the animation. */
export interface ItemStack {
  id?: bigint | undefined;
}

export interface Worn {
  readonly slot: ArmorSlot;
  /** The id of the entity that wears it. */
  readonly wearer: number;
}

export interface ItemView {
  /** The default is `none`. */
  readonly perspective?: Perspective;
  /** Draws the stack as armor, which has an id of its own. */
  readonly worn?: Worn;
}

export interface GeoItemOptions<Controller> extends AnimatableOptions<Controller> {
  /** What messages from the server call it, such as `my_mod:wand`. */
  readonly name: string;
  /** Gives each perspective its own controllers. */
  readonly perspectiveAware?: boolean;
}

/** Worn armor has minus the id of its stack, in 64 bits. */
export function armorId(id: bigint): bigint {
  return BigInt.asIntN(64, -id);
}

/** An item of GeckoLib 4 or 5. There is one for all its stacks, with a manager for each id. */
export abstract class TriggerableItem<Controller extends Triggerable> {
  readonly name: string;
  /** Yours to change; handlers read them. */
  readonly facts: Facts = createFacts();
  /** @internal GeckoLib 4 drops a message for an item that names no controller. */
  abstract readonly syncNeedsControllerName: boolean;
  readonly #perspectives: readonly Perspective[];
  readonly #managers = new Map<bigint, readonly AnimatableManager<Controller>[]>();

  protected constructor({ name, perspectiveAware }: GeoItemOptions<Controller>) {
    this.name = name;
    this.#perspectives = perspectiveAware ? PERSPECTIVES : ['none'];
  }

  /** The id under which a stack is drawn, held or worn. */
  abstract getId(stack: ItemStack, worn?: Worn): bigint;

  /** @internal */
  protected abstract createManager(id: bigint): AnimatableManager<Controller>;

  getManager(id: bigint, perspective: Perspective = 'none'): AnimatableManager<Controller> {
    const managers = this.#managersOf(id);
    const manager = managers[managers.length === 1 ? 0 : PERSPECTIVES.indexOf(perspective)];
    if (manager) return manager;
    throw new ModspecError('unknown-perspective', `There is no perspective "${perspective}".`, {
      hint: `Choose one of ${PERSPECTIVES.join(', ')}.`,
    });
  }

  /** Reaches a held stack, in all perspectives. Worn armor needs `triggerArmorAnim`. */
  triggerAnim(id: bigint, controller: string | null, trigger: string): TriggerResult {
    return bestOf(this.#managersOf(id).map((each) => routeTrigger(each, controller, trigger)));
  }

  stopTriggeredAnim(
    id: bigint,
    controller: string | null,
    trigger: string | null = null,
  ): TriggerResult {
    return bestOf(this.#managersOf(id).map((each) => routeStop(each, controller, trigger)));
  }

  /** Takes the id of the held stack. */
  triggerArmorAnim(id: bigint, controller: string | null, trigger: string): TriggerResult {
    return this.triggerAnim(armorId(id), controller, trigger);
  }

  stopTriggeredArmorAnim(
    id: bigint,
    controller: string | null,
    trigger: string | null = null,
  ): TriggerResult {
    return this.stopTriggeredAnim(armorId(id), controller, trigger);
  }

  #managersOf(id: bigint): readonly AnimatableManager<Controller>[] {
    // From JavaScript an id may come as a number, which would be another key.
    const key = BigInt(id);
    return this.#managers.get(key) ?? this.#addManagers(key);
  }

  #addManagers(id: bigint): readonly AnimatableManager<Controller>[] {
    const managers = this.#perspectives.map(() => this.createManager(id));
    this.#managers.set(id, managers);
    return managers;
  }
}

function bestOf(results: readonly TriggerResult[]): TriggerResult {
  return results.find(({ outcome }) => outcome === 'reached') ?? results[0]!;
}
