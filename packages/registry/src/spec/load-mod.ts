import * as forge from '@modspec/registry';
import type { Event, EventClass, Mod, ModContext, Subscription } from '@modspec/registry';
import type { ListenerSpec, RegisterSpec } from './load-schema.js';
import type { Script } from './load-script.js';

class GameEvent extends forge.Event {}

/** Any other `on` is a register event. */
const EVENT_CLASSES = new Map<ListenerSpec['on'], EventClass>([
  ['construct', forge.FMLConstructModEvent],
  ['newRegistry', forge.NewRegistryEvent],
  ['commonSetup', forge.FMLCommonSetupEvent],
  ['clientSetup', forge.FMLClientSetupEvent],
  ['serverSetup', forge.FMLDedicatedServerSetupEvent],
  ['enqueueImc', forge.InterModEnqueueEvent],
  ['processImc', forge.InterModProcessEvent],
  ['loadComplete', forge.FMLLoadCompleteEvent],
  ['preInit', forge.FMLPreInitializationEvent],
  ['init', forge.FMLInitializationEvent],
  ['postInit', forge.FMLPostInitializationEvent],
  ['gameEvent', GameEvent],
]);

/** The mod that a case describes. */
export function toMod(script: Script): Mod {
  const { id, listeners } = script.spec;
  return {
    id,
    construct: (context) => construct(script, context),
    holders: script.holders.map(([, holder]) => holder),
    subscribers: listeners.flatMap((listener) => {
      if (!listener.subscriber) return [];
      const { modid: modId, side } = listener.subscriber;
      return { modId, side, bus: listener.bus, methods: [toSubscription(script, listener)] };
    }),
  };
}

function construct(script: Script, context: ModContext): void {
  const { registries, registers, listeners, constructor } = script.spec;
  const { game, modBus, gameBus } = context;
  script.run('construct');
  for (const { name, ...options } of registries) {
    (game.version === '1.12.2' ? gameBus : modBus).addListener(forge.NewRegistryEvent, (event) =>
      event.create(new forge.RegistryKey(name), options),
    );
  }
  for (const register of registers) addRegister(script, register, context);
  for (const listener of listeners.filter(({ subscriber }) => !subscriber)) {
    (listener.bus === 'game' ? gameBus : modBus).register(toSubscription(script, listener));
  }
  script.run(undefined, constructor);
}

function addRegister(script: Script, spec: RegisterSpec, context: ModContext): void {
  const { game, modBus, gameBus } = context;
  const { namespace = context.modId, optional, attach = 'mod' } = spec;
  const key = new forge.RegistryKey(spec.registry);
  const register =
    attach === 'cobweb'
      ? script.stage.cobweb.of(key, namespace)
      : forge.DeferredRegister.create(key, namespace, { optional, game });
  script.registers.push(register);
  for (const entry of spec.entries) {
    script.declare(register, typeof entry === 'string' ? { name: entry } : entry);
  }
  const buses = { mod: [modBus], game: [gameBus], twice: [modBus, modBus], none: [], cobweb: [] };
  for (const bus of buses[attach]) register.attach(bus);
}

function toSubscription(script: Script, spec: ListenerSpec): Subscription {
  const { on, priority, subscriber } = spec;
  const only = on.startsWith('register:') && new forge.RegistryKey(on.slice('register:'.length));
  function listener(event: Event): void {
    if (!(event instanceof forge.RegisterEvent)) return script.run(`on ${on}`, spec.do, event);
    const { key } = event.registry;
    if (!only || only.equals(key)) script.run(`on register:${key.toString()}`, spec.do, event);
  }
  const eventClass: EventClass = EVENT_CLASSES.get(on) ?? forge.RegisterEvent;
  return forge.subscribeEvent(eventClass, listener, { priority, isStatic: subscriber?.static });
}
