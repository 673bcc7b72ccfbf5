import { defineDiagnostics } from '@modspec/core';
import { ANIMATION_CODES } from './codes/animations.js';
import { MODEL_CODES } from './codes/models.js';
import { MOLANG_CODES } from './codes/molang.js';

export const GECKOLIB_DIAGNOSTICS = defineDiagnostics({
  ...ANIMATION_CODES,
  ...MOLANG_CODES,
  ...MODEL_CODES,
});

type WithoutPackage<Code> = Code extends `geckolib-anim/${infer Name}` ? Name : never;

export type GeckolibCode = WithoutPackage<keyof typeof GECKOLIB_DIAGNOSTICS>;
