import type { Event } from '../events/event.js';
import { PRIORITIES } from '../events/subscription.js';
import { RegisterEvent } from '../holders/register-event.js';
import { NewRegistryEvent } from '../loading/lifecycle-events.js';
import type { LoadRun } from '../loading/load-run.js';
import type { RegistryKey } from '../names/registry-key.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import type { RegistryOptions } from '../registries/options.js';
import { notInVersion } from '../versions/rules.js';

interface Request {
  readonly key: RegistryKey;
  readonly options: RegistryOptions;
  readonly mod: string;
}

/** Gives one event to the mods in turn, and tells whether none failed. */
function postInOrder(run: LoadRun, event: Event): boolean {
  const { rules, gameBus } = run.game;
  if (rules.registryEventBus === 'game') {
    return run.attempt(() => gameBus.post(event), { isBlamed: true });
  }
  let hasSucceeded = true;
  for (const priority of rules.prioritiesSpanMods ? PRIORITIES : [undefined]) {
    for (const { mod, bus } of run.containers) {
      const post = (): unknown => (priority ? bus.postAt(priority, event) : bus.post(event));
      if (run.attemptAs(mod.id, post)) continue;
      if (rules.failureCutsEventShort) return false;
      hasSucceeded = false;
    }
  }
  return hasSucceeded;
}

export function createRegistries(run: LoadRun): void {
  const { game } = run;
  const requests: Request[] = [];
  const event = new NewRegistryEvent((key, options) => {
    if (game.rules.createsRegistriesAtOnce) game.registries.create(key, options);
    else requests.push({ key, options, mod: game.runningMod });
  });
  if (postInOrder(run, event)) grantRequests(run, requests);
  game.registries.areAllCreated = true;
}

/** A repeated name silently ends the list: no later request is granted either. */
function grantRequests({ game }: LoadRun, requests: readonly Request[]): void {
  let repeated: string | undefined;
  for (const { key, options, mod } of requests) {
    if (repeated === undefined && !game.findRegistry(key)) {
      game.registries.create(key, options);
      continue;
    }
    const name = key.toString();
    const message =
      repeated === undefined
        ? `The registry ${name} is asked for twice. Forge drops this request and all later ones.`
        : `The registry ${name} is not created, because ${repeated} was asked for twice before it.`;
    repeated ??= name;
    game.registries.dropped.set(name, repeated);
    const hint = `Ask for ${repeated} once.`;
    game.journal.warn('registry/registry-not-created', { message, hint }, mod);
  }
}

export function findHolders(run: LoadRun): void {
  const { registries, rules, version } = run.game;
  for (const { mod } of run.containers) {
    const collect = (): void => {
      for (const holder of mod.holders ?? []) {
        if (!rules.hasObjectHolders) throw notInVersion('@ObjectHolder', version, 'Use a handle.');
        const name = holder.qualify(mod.id);
        const registry =
          rules.unknownRegistryFails === 'registers-and-holders'
            ? registries.get(holder.registryKey, `The holder of ${name}`)
            : registries.find(holder.registryKey);
        if (registry && !registries.isPlain(registry)) holder.watchAs(name, registry);
      }
    };
    if (!run.attempt(collect, { mod: mod.id })) return;
  }
}

/** Posts a registry's event and freezes it. False if a failure leaves it open. */
export function fireEvent(run: LoadRun, registry: ForgeRegistry): boolean {
  run.emitter.emit('registry', registry);
  registry.event = 'firing';
  const hasSucceeded = postInOrder(run, new RegisterEvent(registry));
  registry.event = hasSucceeded ? 'fired' : 'failed';
  if (!hasSucceeded && run.game.rules.failureCutsEventShort) return false;
  registry.freeze();
  return true;
}

/** A failure does not keep the later registries from firing. */
export function fireRegisterEvents(run: LoadRun): void {
  for (const registry of run.game.getRegistries()) {
    if (!fireEvent(run, registry)) continue;
    run.attempt(() => registry.applyObjectHolders());
    if (run.game.rules.unknownRegistryFails === 'handles') failHomelessHandles(run);
  }
}

function failHomelessHandles(run: LoadRun): void {
  const { registries } = run.game;
  for (const group of registries.groups) {
    const [handle] = group.handles;
    if (group.registry || !handle || group.kind === 'optional-register') continue;
    // Each fails once.
    registries.forget(group);
    const error = registries.unknownRegistry(group.key, `The handle of ${handle.id.toString()}`);
    run.fail(error, { mod: group.mod });
  }
}
