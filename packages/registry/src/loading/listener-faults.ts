import type { RegistryCode } from '../check/catalog.js';
import type { EventBus } from '../events/event-bus.js';
import type { EventClass } from '../events/event.js';
import type { Explanation } from '../holders/explain-absence.js';
import { RegisterEvent } from '../holders/register-event.js';
import { LIFECYCLES } from '../phases/lifecycles.js';
import type { Game } from './game.js';
import * as events from './lifecycle-events.js';
import type { LoadPhase } from './phase.js';

interface ListenerFault extends Explanation {
  readonly code: RegistryCode;
}

/** The events that only some versions have. */
const PHASE_OF_EVENT: ReadonlyMap<EventClass, LoadPhase> = new Map<EventClass, LoadPhase>([
  [events.FMLPreInitializationEvent, 'preInit'],
  [events.FMLInitializationEvent, 'init'],
  [events.FMLPostInitializationEvent, 'postInit'],
  [events.FMLCommonSetupEvent, 'commonSetup'],
  [events.FMLClientSetupEvent, 'clientSetup'],
  [events.FMLDedicatedServerSetupEvent, 'serverSetup'],
  [events.InterModEnqueueEvent, 'enqueueImc'],
]);

/** Why the load will never give this event to this bus, if that is so. */
export function findListenerFault(
  eventClass: EventClass,
  bus: EventBus,
  { version, rules }: Game,
): ListenerFault | undefined {
  if (!eventClass.isModBusEvent) return undefined;
  const phase = PHASE_OF_EVENT.get(eventClass);
  if (phase && !LIFECYCLES[version].some(([each]) => each === phase)) {
    return {
      code: 'registry/event-never-fires',
      reason: `${version} has no ${phase} phase`,
      hint: "Load with the mod's own `version`, or listen for an event of this one.",
    };
  }

  const isRegistryEvent = eventClass === RegisterEvent || eventClass === events.NewRegistryEvent;
  if (bus.kind === (isRegistryEvent ? rules.registryEventBus : 'mod')) return undefined;
  if (bus.kind === 'game') {
    return {
      code: 'registry/mod-event-on-game-bus',
      reason: 'it is on the game bus',
      hint: "Put it on the mod bus. A subscriber class needs `bus: 'mod'`.",
    };
  }
  return {
    code: 'registry/event-never-fires',
    reason: `${version} posts that event on the game bus`,
    hint: 'Put it on the game bus.',
  };
}
