import { compareStrings } from '@modspec/core';
import { ModLoader, type LoadFailure } from '@modspec/registry';
import { defineKind } from '@modspec/spec';
import { ALL_VERSIONS } from './fields.js';
import { toMod } from './load-mod.js';
import { loadGiven } from './load-schema.js';
import { Script } from './load-script.js';
import { Stage } from './load-stage.js';

export const load = defineKind({
  versions: ALL_VERSIONS,
  given: loadGiven,
  run({ given, version, spend, reject }) {
    const scripts = given.mods.map((spec) => new Script(spec, (): Stage => stage));
    const vanilla = Object.fromEntries(given.vanilla ?? []);
    const loader = new ModLoader(scripts.map(toMod), { version, side: given.side, vanilla });
    const stage = new Stage(loader.game, spend);
    const listeners = given.mods.reduce(
      (sum, mod) => sum + 1 + mod.listeners.length + mod.registers.length,
      0,
    );
    loader.on('registry', () => spend(listeners));

    const { firstCause, failures } = loader.load();
    // The loader takes whatever a mod throws for that mod's failure, so these are raised again.
    spend(0);
    if (stage.objection !== undefined) reject(stage.objection);

    const { trace } = stage;
    if (!firstCause) return { trace, ...describeGame(stage, scripts) };
    const { code: error, phase } = firstCause;
    return { trace, error, phase, failures: [...new Set(failures.map(describeFailure))] };
  },
});

function describeFailure({ blamed, code }: LoadFailure): string {
  return `${blamed ?? '-'} ${code}`;
}

function describeGame(stage: Stage, scripts: readonly Script[]): object {
  const entries = stage.game
    .getRegistries()
    .sort((left, right) => compareStrings(left.key.toString(), right.key.toString()))
    .flatMap((registry) =>
      registry
        .getEntries()
        .filter(({ value }) => stage.made.has(value))
        .map(({ id, name, value }) => [registry.key, id, name, stage.label(value)].join(' ')),
    );
  const handles = [...stage.declared].map(([ref, each]) => `${ref} = ${stage.label(each.peek())}`);
  const holders = scripts.flatMap(({ spec, holders: own }) =>
    own.map(([ref, { value }]) => `${spec.id} ${ref} = ${stage.label(value)}`),
  );
  return {
    entries,
    ...(handles.length > 0 && { handles }),
    ...(holders.length > 0 && { holders }),
  };
}
