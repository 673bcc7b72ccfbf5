import type { Loaded } from '@modspec/core';
import { skeletonOf, type BakedGeoModel } from '../model/model.js';
import type { Candidate } from './find-files.js';

/** The bone names of the models that a check has seen, to pair animation files with. */
export class ModelIndex {
  /** By scope and file name, and then by the whole stem. */
  readonly #boneNames = new Map<string, Map<string, readonly string[]>>();

  add(candidate: Candidate, loaded: Loaded<BakedGeoModel | undefined>): typeof loaded {
    if (!loaded.value) return loaded;
    const namesakes = this.#boneNames.get(keyOf(candidate)) ?? new Map<string, readonly string[]>();
    namesakes.set(candidate.stem, [...loaded.value.bonesByName.keys()]);
    this.#boneNames.set(keyOf(candidate), namesakes);
    return loaded;
  }

  /** The model with the same path, or else the only one with the same file name. */
  findFor(candidate: Candidate): BakedGeoModel | undefined {
    const namesakes = this.#boneNames.get(keyOf(candidate));
    const [only, second] = namesakes?.values() ?? [];
    const names = namesakes?.get(candidate.stem) ?? (second ? undefined : only);
    return names && skeletonOf(names);
  }
}

function keyOf({ scope, stem }: Candidate): string {
  return `${scope}\0${stem.slice(stem.lastIndexOf('/') + 1)}`;
}
