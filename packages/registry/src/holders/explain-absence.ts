import { suggestName } from '@modspec/core';
import { MINECRAFT, type ResourceLocation } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import type { HandleGroup } from './handle-group.js';

export interface Explanation {
  readonly reason: string;
  readonly hint: string;
}

export const READ_IT_LATER = 'Pass the handle on, and read it when the value is needed.';

/** Who read an empty handle, and why it is empty. Forge says only "Registry Object not present". */
export function explainAbsence(id: ResourceLocation, group: HandleGroup): Explanation {
  const subject = `${group.key.toString()} ${id.toString()}`;
  const reader = group.game?.journal.describeReader();
  const { reason, hint } = findRegisterFault(group) ?? findTimingFault(id, group);
  const sentence = reader ? `${reader} read ${subject}, but` : `The ${subject} is not present:`;
  return { reason: `${sentence} ${reason}.`, hint };
}

/** Why a register will never get its event, if that is so. */
export function findRegisterFault(group: HandleGroup): Explanation | undefined {
  const { game, buses, registry } = group;
  // While mods are constructed there is still time to attach it.
  if (group.kind === 'free' || group.hasSeenEvent || game?.phase === 'construct') return undefined;
  const wanted = game?.rules.registryEventBus ?? 'mod';
  const hint = `Call attach(${wanted}Bus) on the register in the mod's constructor.`;
  if (buses.length === 0) return { reason: 'its register was never attached to a bus', hint };
  if (!game) return undefined;
  if (buses.every(({ kind }) => kind !== wanted)) {
    const wrong = wanted === 'mod' ? 'game' : 'mod';
    return { reason: `its register is on the ${wrong} bus, where no register event arrives`, hint };
  }
  if (registry?.event !== 'fired') return undefined;
  return { reason: 'its register was attached after the register event', hint };
}

function findTimingFault(id: ResourceLocation, group: HandleGroup): Explanation {
  const { game, registry } = group;
  const name = group.key.toString();
  if (!registry && game?.registries.areAllCreated) return game.registries.explainUnknown(group.key);
  if (!registry || (registry.event === 'pending' && !group.hasSeenEvent)) {
    const current = game?.journal.supplying?.registryKey.toString();
    const when = current ? `fires later than the ${current} registry` : 'has not fired yet';
    return { reason: `the ${name} registry ${when}`, hint: READ_IT_LATER };
  }
  if (registry.event === 'firing') return findOrderFault(id, group);
  if (registry.event === 'failed') {
    const hint = 'Fix the first failure, and this one should go away.';
    return { reason: `an earlier failure cut the ${name} event short`, hint };
  }
  return findEntryFault(id, registry);
}

/** The handle is read during its own registry's event. */
function findOrderFault(id: ResourceLocation, { game, key, kind, mod }: HandleGroup): Explanation {
  if (game?.journal.supplying?.id.equals(id)) {
    return { reason: 'that is the very entry that it is making', hint: READ_IT_LATER };
  }
  if (kind === 'free' && game?.rules.handlesFill !== 'on-demand') {
    const reason = `a handle on another's entry is filled only after the ${key.toString()} event`;
    return { reason, hint: READ_IT_LATER };
  }
  const isForeign = game !== undefined && mod !== game.runningMod;
  const reorder = isForeign
    ? `Make ${game.runningMod} load after ${mod}, with ordering = "AFTER".`
    : 'Declare it before the entry that needs it.';
  const hint = `${reorder} Or else: ${READ_IT_LATER.toLowerCase()}`;
  return { reason: `its turn in the ${key.toString()} event has not come yet`, hint };
}

function findEntryFault(id: ResourceLocation, registry: ForgeRegistry): Explanation {
  if (registry.containsKey(id)) {
    const reason = 'the handle was made after the last holder pass, and starts empty';
    return { reason, hint: 'Make it earlier, or ask the registry.' };
  }
  if (registry.ownTable.resolve(id.toString())) {
    return { reason: 'the server does not have it', hint: 'Ask isPresent() first.' };
  }
  return { reason: 'nothing is registered under that name', hint: suggestEntry(id, registry) };
}

function suggestEntry(id: ResourceLocation, { game, table }: ForgeRegistry): string {
  const meant = suggestName(id.toString(), table.byName.keys());
  if (meant) return `Did you mean "${meant}"?`;
  return game && id.namespace === MINECRAFT
    ? "Minecraft's own entries exist only if the `vanilla` option lists them."
    : 'Check the name, or ask isPresent() first.';
}
