import { DiagnosticList } from '@modspec/core';
import type { CheckReport, Diagnostic, FileTree, LimitOptions } from '@modspec/core';
import { loadAnimations } from '../files/load-animations.js';
import { loadModel } from '../model/load-model.js';
import type { GeckolibVersion } from '../version.js';
import { GECKOLIB_DIAGNOSTICS } from './catalog.js';
import { checkLayouts, checkPath, whyNeverLoaded } from './check-path.js';
import { findCandidates, kindOfContent, type Candidate } from './find-files.js';
import {
  findGeckolibJar,
  LAYOUTS,
  versionOfLayout,
  type InstalledGeckolib,
} from './infer-version.js';
import { ModelIndex } from './model-index.js';

export interface GeckolibCheckOptions extends LimitOptions {
  /** The default is that of the GeckoLib jar among the packs, or else of each file's folder. */
  readonly version?: GeckolibVersion;
}

/** Finds and checks animation and model files, and pairs them by name to find missing bones. */
export function checkGeckolibFiles(
  packs: readonly FileTree[],
  options: GeckolibCheckOptions = {},
): CheckReport {
  const candidates = findCandidates(packs);
  const installed = candidates.length > 0 && !options.version ? findGeckolibJar(packs) : undefined;
  const knownVersion = options.version ?? installed?.version;
  const own = new DiagnosticList(GECKOLIB_DIAGNOSTICS);
  const found: (readonly Diagnostic[])[] = [];
  const files = { animation: [] as string[], model: [] as string[] };
  const checked: Candidate[] = [];
  const models = new ModelIndex();

  // Models come first, so that each animation file finds its own.
  for (const candidate of candidates.toSorted((left, right) => rank(left) - rank(right))) {
    const source = own.readText(candidate.pack, candidate.path);
    if (!source) continue;
    // Other mods keep other things in folders of the same names, and GeckoLib trips over those.
    const evidentKind = candidate.namedKind ?? kindOfContent(source.text);
    const kind = candidate.kind ?? evidentKind;
    if (!kind || (!evidentKind && !knownVersion)) continue;

    const version = knownVersion ?? versionOfLayout(candidate.resource?.layout);
    const loadOptions = { version, limits: options.limits };
    checkPath(candidate, version, own);
    checked.push(candidate);
    files[kind].push(source.file);
    const { diagnostics } =
      kind === 'model'
        ? models.add(candidate, loadModel(source, loadOptions))
        : loadAnimations(source, { ...loadOptions, geometry: models.findFor(candidate) });
    const isHarmless = !evidentKind || isDeadWeight(candidate, installed);
    found.push(isHarmless ? diagnostics.map(soften) : diagnostics);
  }
  if (knownVersion) checkLayouts(checked, knownVersion, own);

  return {
    diagnostics: [...own.toArray(), ...found.flat()],
    examined: [
      { what: 'GeckoLib animation file', files: files.animation },
      { what: 'GeckoLib model', files: files.model },
    ],
    notes: options.version
      ? []
      : [...new Set(checked.map((each) => describeAssumption(each, installed)))],
  };
}

function rank({ kind }: Candidate): number {
  return kind === 'model' ? 0 : kind === undefined ? 1 : 2;
}

/** A file that was shipped where the game never reads it. Its faults break nothing. */
function isDeadWeight(candidate: Candidate, installed: InstalledGeckolib | undefined): boolean {
  const { pack, resource } = candidate;
  if (pack.kind !== 'archive') return false;
  if (installed && resource && resource.layout !== LAYOUTS[installed.version]) return true;
  return whyNeverLoaded(candidate) !== undefined;
}

/** For a file that GeckoLib never reads, or that may be meant for another mod. */
function soften(diagnostic: Diagnostic): Diagnostic {
  const isCertain = diagnostic.severity !== 'error' || diagnostic.code.startsWith('core/');
  return isCertain ? diagnostic : { ...diagnostic, severity: 'warning' };
}

function describeAssumption({ resource }: Candidate, installed?: InstalledGeckolib): string {
  const version = installed?.version ?? versionOfLayout(resource?.layout);
  const evidence = installed?.jar ?? (resource && 'the folder layout');
  const why = evidence ? `, going by ${evidence}` : ' for files outside an assets folder';
  return `Assumed GeckoLib ${version}${why} (--geckolib chooses another).`;
}
