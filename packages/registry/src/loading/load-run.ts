import { ModspecError } from '@modspec/core';
import type { EventEmitter } from 'eventemitter3';
import type { EventBus } from '../events/event-bus.js';
import { UnattachedRead } from '../holders/unattached-read.js';
import type { ForgeRegistry, RegistryEntry } from '../registries/forge-registry.js';
import type { Game } from './game.js';
import type { Mod } from './mod.js';
import type { LoadPhase } from './phase.js';

export interface LoadFailure {
  readonly phase: LoadPhase;
  /** The mod whose code or declaration failed. */
  readonly mod: string | undefined;
  /** The mod that Forge blames. It blames nobody for queued work, holders and the final checks. */
  readonly blamed: string | undefined;
  /** That of a `ModspecError`, or `thrown` for any other error. */
  readonly code: string;
  /** What went wrong, and why. */
  readonly message: string;
  readonly hint: string | undefined;
  readonly error: unknown;
}

/** What a `ModLoader` emits. */
export interface LoadEvents {
  /** A phase begins. */
  phase: [phase: LoadPhase];
  /** A registry's event begins. */
  registry: [registry: ForgeRegistry];
  /** A value was registered. */
  entry: [entry: RegistryEntry<unknown>, registry: ForgeRegistry];
  failure: [failure: LoadFailure];
}

export interface ModContainer {
  readonly mod: Mod;
  readonly bus: EventBus;
}

interface Culprit {
  /** Whose code it is. */
  readonly mod?: string;
  readonly isBlamed?: boolean;
}

/** One load under way: what every phase works with. */
export class LoadRun {
  readonly failures: LoadFailure[] = [];

  constructor(
    readonly game: Game,
    readonly containers: readonly ModContainer[],
    readonly emitter: EventEmitter<LoadEvents>,
  ) {}

  /** Runs a mod's code, and tells whether it got through. */
  attemptAs(mod: string, work: () => void): boolean {
    return this.attempt(() => this.game.runAs(mod, work), { mod, isBlamed: true });
  }

  attempt(work: () => void, culprit: Culprit = {}): boolean {
    this.game.failedMod = undefined;
    try {
      work();
      return true;
    } catch (error) {
      this.fail(error, { mod: this.game.failedMod, ...culprit });
      return false;
    }
  }

  fail(error: unknown, { mod, isBlamed = false }: Culprit): void {
    const { phase = 'construct', journal } = this.game;
    const blamed = isBlamed ? mod : undefined;
    const failure = { phase, mod, blamed, ...this.describe(error, mod), error };
    const { code, message, hint } = failure;
    if (code === 'not-present' && this.failures.length > 0) {
      const followUp = `${message} This follows the first failure, and may be only its echo.`;
      journal.warn('registry/follow-up-failure', { message: followUp, hint }, mod);
    } else {
      journal.warn('registry/load-failed', { message, hint }, mod);
    }
    this.failures.push(failure);
    this.emitter.emit('failure', failure);
  }

  describe(error: unknown, mod = 'a mod'): Pick<LoadFailure, 'code' | 'message' | 'hint'> {
    const { journal, phase } = this.game;
    const thrower = journal.describeThrower(error) ?? `In the ${phase} phase, ${mod}`;
    if (error instanceof ModspecError) {
      const { reason, hint } =
        error instanceof UnattachedRead ? error.explain(thrower, phase) : error;
      return { code: error.code, message: reason, hint };
    }
    const text = error instanceof Error ? error.message : String(error);
    return { code: 'thrown', message: `${thrower} threw: ${text}`, hint: undefined };
  }
}
