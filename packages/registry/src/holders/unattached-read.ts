import { ModspecError } from '@modspec/core';
import type { LoadPhase } from '../loading/phase.js';
import type { RegistryKey } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import { READ_IT_LATER, type Explanation } from './explain-absence.js';

const ATTACH_IT = "Call attach(modBus) on the register in the mod's constructor";

/** A handle was read whose register knows no game, so only the load can tell who read it, and when. */
export class UnattachedRead extends ModspecError {
  readonly #key: string;
  readonly #subject: string;

  constructor(key: RegistryKey, id: ResourceLocation) {
    const subject = `${key.toString()} ${id.toString()}`;
    super('not-present', `The ${subject} is not present: its register is not attached to a bus.`, {
      hint: `${ATTACH_IT}, and read the handle after its event.`,
    });
    this.#key = key.toString();
    this.#subject = subject;
  }

  explain(reader: string, phase: LoadPhase | undefined): Explanation {
    const read = `${reader} read ${this.#subject}, but`;
    // While mods are constructed there is still time to attach it.
    return phase === 'construct'
      ? { reason: `${read} the ${this.#key} registry has not fired yet.`, hint: READ_IT_LATER }
      : { reason: `${read} its register was never attached to a bus.`, hint: `${ATTACH_IT}.` };
  }
}
