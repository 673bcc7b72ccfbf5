import {
  DEFAULT_LIMITS,
  formatPlace,
  limitExceeded,
  SourceText,
  type Diagnostic,
} from '@modspec/core';
import {
  loadAnimations,
  loadModel,
  type BakedAnimations,
  type BakedGeoModel,
} from '@modspec/geckolib-anim';
import type { DroppedFile } from '../ui/dropped-files.js';
import exampleAnimations from './example/mimic.animation.json?raw';
import exampleModel from './example/mimic.geo.json?raw';
import exampleTexture from './example/mimic.png?inline';

export const VERSIONS = ['4.9.2', '5.5.3'] as const;

export type Version = (typeof VERSIONS)[number];

interface NamedText {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** The files on show. They are kept as given, since each version loads them in its own way. */
export interface Files {
  readonly model: NamedText;
  readonly animations: NamedText;
  readonly texture: { readonly name: string; readonly url: string };
}

export interface Assets {
  readonly version: Version;
  readonly geometry: BakedGeoModel;
  readonly animations: BakedAnimations;
  readonly diagnostics: readonly Diagnostic[];
}

export const EXAMPLE_FILES: Files = {
  model: { name: 'mimic.geo.json', content: exampleModel },
  animations: { name: 'mimic.animation.json', content: exampleAnimations },
  texture: { name: 'mimic.png', url: exampleTexture },
};

/** Throws if the game would lose a whole file. */
export function loadAssets(files: Files, version: Version): Assets {
  const model = loadModel(files.model.content, { file: files.model.name, version });
  const geometry = model.value ?? fail(model.diagnostics);
  const { name: file, content } = files.animations;
  const loaded = loadAnimations(content, { file, version, geometry });
  const animations = loaded.value ?? fail(loaded.diagnostics);
  return {
    version,
    geometry,
    animations,
    diagnostics: [...model.diagnostics, ...loaded.diagnostics],
  };
}

function fail(diagnostics: readonly Diagnostic[]): never {
  const reasons = diagnostics.map(
    (each) => `${formatPlace(each)}: ${each.message} ${each.hint ?? ''}`,
  );
  throw new Error(reasons[0]);
}

/** Replaces the files for which there is a dropped one. */
export async function withDropped(files: Files, dropped: readonly DroppedFile[]): Promise<Files> {
  let next = files;
  for (const { file } of dropped) {
    const { name, size } = file;
    const { maxFileBytes } = DEFAULT_LIMITS;
    if (size > maxFileBytes) throw limitExceeded('maxFileBytes', maxFileBytes, { file: name });
    next = { ...next, ...(/\.png$/i.test(name) ? await readTexture(file) : await readJson(file)) };
  }
  return next;
}

async function readTexture(file: File): Promise<Partial<Files>> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().catch(() => Promise.reject(new Error(`${file.name} is not a PNG image.`)));
  return { texture: { name: file.name, url: image.src } };
}

async function readJson(file: File): Promise<Partial<Files>> {
  const { name } = file;
  const content = new Uint8Array(await file.arrayBuffer());
  const { text } = new SourceText(content);
  if (name.endsWith('.geo.json') || text.includes('"minecraft:geometry"'))
    return { model: { name, content } };
  if (name.endsWith('.animation.json') || text.includes('"animations"'))
    return { animations: { name, content } };
  throw new Error(
    `${name} is no model (.geo.json), animation file (.animation.json) or texture (.png).`,
  );
}
