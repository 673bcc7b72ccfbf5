import { Registries } from '../content/registries.js';
import * as events from '../loading/lifecycle-events.js';
import type { LoadRun } from '../loading/load-run.js';
import type { LoadPhase, Side } from '../loading/phase.js';
import { RegistryKey } from '../names/registry-key.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import type { RegistryVersion } from '../versions/rules.js';
import { construct, dispatch } from './mod-phases.js';
import { createRegistries, findHolders, fireEvent, fireRegisterEvents } from './registry-phases.js';

/** A phase, what happens in it, and the side if it has only one. */
type Step = readonly [phase: LoadPhase, perform: (run: LoadRun) => void, side?: Side];

const OPENING: readonly Step[] = [
  ['construct', construct],
  ['newRegistry', createRegistries],
  ['findHolders', findHolders],
];

const CLOSING: readonly Step[] = [
  ['loadComplete', (run) => dispatch(run, events.FMLLoadCompleteEvent)],
  ['freeze', (run) => run.attempt(() => run.game.registries.validate())],
];

const MODERN: readonly Step[] = [
  ...OPENING,
  ['register', fireRegisterEvents],
  // No mod code runs here, but from now on the game counts the configs as loaded.
  ['configs', () => {}],
  ['commonSetup', (run) => dispatch(run, events.FMLCommonSetupEvent)],
  ['clientSetup', (run) => dispatch(run, events.FMLClientSetupEvent), 'client'],
  ['serverSetup', (run) => dispatch(run, events.FMLDedicatedServerSetupEvent), 'server'],
  ['enqueueImc', (run) => dispatch(run, events.InterModEnqueueEvent)],
  ['processImc', (run) => dispatch(run, events.InterModProcessEvent)],
  ...CLOSING,
];

const LEGACY: readonly Step[] = [
  ...OPENING,
  ['preInit', (run) => dispatch(run, events.FMLPreInitializationEvent)],
  ['register', fireLegacyEvents],
  ['init', initialize],
  ['processImc', (run) => dispatch(run, events.InterModProcessEvent)],
  ['postInit', (run) => dispatch(run, events.FMLPostInitializationEvent)],
  ...CLOSING,
];

export const LIFECYCLES: Readonly<Record<RegistryVersion, readonly Step[]>> = {
  '1.12.2': LEGACY,
  '1.16.5': MODERN,
  '1.20.1': MODERN,
  'neoforge-1.21.1': MODERN,
};

const RECIPES = new RegistryKey('recipe');

/** 1.12 has three holder passes: after the blocks, after the items, and after all the rest. */
function fireLegacyEvents(run: LoadRun): void {
  const { game } = run;
  const blocks = game.getRegistry(Registries.BLOCK);
  const items = game.getRegistry(Registries.ITEM);
  const rest = game.getRegistries().filter(({ key }) => !key.equals(RECIPES));
  for (const batch of [[blocks], [items], rest.slice(2)]) {
    if (!fireBatch(run, batch)) return;
  }
}

function initialize(run: LoadRun): void {
  const hasRecipes = fireBatch(run, [run.game.getRegistry(RECIPES)]);
  if (hasRecipes) dispatch(run, events.FMLInitializationEvent);
}

function fireBatch(run: LoadRun, batch: readonly ForgeRegistry[]): boolean {
  for (const registry of batch) {
    fireEvent(run, registry);
    if (run.failures.length > 0) return false;
  }
  return run.attempt(() => run.game.getRegistries().forEach((each) => each.applyObjectHolders()));
}
