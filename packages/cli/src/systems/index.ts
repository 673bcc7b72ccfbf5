import {
  CORE_DIAGNOSTICS,
  ModspecError,
  suggestName,
  type Check,
  type DiagnosticInfo,
} from '@modspec/core';
import type { SpecSystem } from '@modspec/spec';
import { aiTasksSystem } from './ai-tasks/index.js';
import { capacitorSystem } from './capacitor/index.js';
import { entityDataSystem } from './entity-data/index.js';
import { geckolibAnimSystem } from './geckolib-anim/index.js';
import { imcSystem } from './imc/index.js';
import { modpackSystem } from './modpack/index.js';
import { registrySystem } from './registry/index.js';
import { relicSystem } from './relic/index.js';
import { storageNetworkSystem } from './storage-network/index.js';
import type { CheckOptions, System } from './system.js';

export const SYSTEMS: readonly System[] = [
  capacitorSystem,
  aiTasksSystem,
  relicSystem,
  geckolibAnimSystem,
  registrySystem,
  modpackSystem,
  imcSystem,
  storageNetworkSystem,
  entityDataSystem,
];

type CodedInfo = { readonly code: string } & DiagnosticInfo;

/** The one source of `modspec explain` and of the docs' list. */
export const DIAGNOSTICS: readonly CodedInfo[] = [
  CORE_DIAGNOSTICS,
  ...SYSTEMS.map(({ diagnostics }) => diagnostics ?? {}),
].flatMap((catalog) =>
  Object.entries<DiagnosticInfo>(catalog).map(([code, info]) => ({ code, ...info })),
);

/** Finds a code, which may lack its package if only one package has it. */
export function findDiagnostic(written: string): CodedInfo {
  const [found, rival] = DIAGNOSTICS.filter(
    ({ code }) => code === written || code.endsWith(`/${written}`),
  );
  if (found && !rival) return found;
  const meant =
    found?.code ??
    suggestName(
      written,
      DIAGNOSTICS.map(({ code }) => code),
    );
  const hint = meant ? `Did you mean "${meant}"?` : '`modspec explain` lists them all.';
  throw new ModspecError('unknown-code', `"${written}" is no diagnostic code.`, { hint });
}

export function checksOf(options: CheckOptions): Check[] {
  return SYSTEMS.flatMap(({ check }): Check[] => (check ? [(packs) => check(packs, options)] : []));
}

export async function loadSpecSystems(): Promise<SpecSystem[]> {
  const { coreSpecs } = await import('@modspec/core/spec');
  return [coreSpecs, ...(await Promise.all(SYSTEMS.map((system) => system.loadSpecs())))];
}
