import { ModspecError } from '@modspec/core';
import type { LoopType } from '../files/animation.js';
import { repeatOnce, type Chain, type Stage } from '../playback/raw-animation.js';

/** Animations to play one after another. Each method gives a new chain. */
export class AnimationBuilder implements Chain {
  #stages: readonly Stage[] = [];

  get stages(): readonly Stage[] {
    return this.#stages;
  }

  /**
   * A loop type is written onto the animation itself, for all instances, when the chain is set.
   * `true` stands for `loop`, and `false` for `play_once`.
   */
  addAnimation(name: string, loop?: LoopType | boolean): AnimationBuilder {
    if (typeof loop === 'boolean') return loop ? this.loop(name) : this.playOnce(name);
    return this.#add([{ name, loop }]);
  }

  playOnce(name: string): AnimationBuilder {
    return this.addAnimation(name, 'play_once');
  }

  loop(name: string): AnimationBuilder {
    return this.addAnimation(name, 'loop');
  }

  /** It does not hold: GeckoLib 3 plays it once. */
  playAndHold(name: string): AnimationBuilder {
    return this.addAnimation(name, 'hold_on_last_frame');
  }

  addRepeatingAnimation(name: string, times: number): AnimationBuilder {
    return this.#add(repeatOnce(name, times));
  }

  /** @throws ModspecError `unsupported`, as the game does. */
  delayNext(ticks: number): never {
    throw new ModspecError('unsupported', `GeckoLib 3 cannot wait ${ticks} ticks in a chain.`, {
      hint: 'Play an empty animation of that length.',
    });
  }

  #add(stages: readonly Stage[]): AnimationBuilder {
    const builder = new AnimationBuilder();
    builder.#stages = this.#stages.concat(stages);
    return builder;
  }
}
