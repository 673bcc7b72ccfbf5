import { ModspecError } from '@modspec/core';
import type { LoopType } from '../files/animation.js';

/** One step of a chain. */
export interface Stage {
  readonly name: string;
  /** Undefined for the loop type that the file gives. */
  readonly loop: LoopType | undefined;
  /** For a pause, which plays no animation of the file. */
  readonly wait?: number;
}

export interface Chain {
  readonly stages: readonly Stage[];
}

const MOST_REPEATS = 1_000_000;

/** Animations to play one after another. Each `then…` gives a new chain. */
export class RawAnimation implements Chain {
  readonly stages: readonly Stage[];

  private constructor(stages: readonly Stage[]) {
    this.stages = stages;
  }

  static begin(): RawAnimation {
    return new RawAnimation([]);
  }

  /** Plays it with the loop type that the file gives, or with another. */
  thenPlay(name: string, loop?: LoopType): RawAnimation {
    return this.#add([{ name, loop }]);
  }

  thenLoop(name: string): RawAnimation {
    return this.thenPlay(name, 'loop');
  }

  thenPlayAndHold(name: string): RawAnimation {
    return this.thenPlay(name, 'hold_on_last_frame');
  }

  /** The last time has the file's loop type, so an animation that loops there never ends. */
  thenPlayXTimes(name: string, times: number): RawAnimation {
    const stages = repeatOnce(name, times);
    return stages.length === 0 ? this : this.#add(stages.with(-1, { name, loop: undefined }));
  }

  /** GeckoLib 5.5.3 waits this many seconds instead. */
  thenWait(ticks: number): RawAnimation {
    return this.#add([{ name: 'internal.wait', loop: 'play_once', wait: ticks }]);
  }

  /** As in the game, the length of a wait does not count. */
  equals(other: RawAnimation | undefined): boolean {
    return isSameChain(this, other);
  }

  #add(stages: readonly Stage[]): RawAnimation {
    return new RawAnimation(this.stages.concat(stages));
  }
}

export function repeatOnce(name: string, times: number): Stage[] {
  if (!(times <= MOST_REPEATS)) {
    const reason = `"${name}" cannot be repeated ${times} times.`;
    throw new ModspecError('too-many-repeats', reason, { hint: 'Loop it instead.' });
  }
  return Array.from({ length: times }, () => ({ name, loop: 'play_once' }));
}

export function isSameChain(chain: Chain, other: Chain | undefined): boolean {
  if (chain === other) return true;
  const { stages } = chain;
  if (stages.length !== other?.stages.length) return false;
  for (let index = 0; index < stages.length; index++) {
    const stage = stages[index]!;
    const otherStage = other.stages[index]!;
    if (stage.name !== otherStage.name || stage.loop !== otherStage.loop) return false;
  }
  return true;
}
