import {
  checkGeckolibFiles,
  GECKOLIB_DIAGNOSTICS,
  type GeckolibVersion,
} from '@modspec/geckolib-anim';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const geckolibAnimSystem: System = {
  name: 'geckolib-anim',
  diagnostics: GECKOLIB_DIAGNOSTICS,
  check: (packs, { limits, geckolib }) =>
    checkGeckolibFiles(packs, { limits, version: geckolib as GeckolibVersion | undefined }),
  loadSpecs: async () => (await import('@modspec/geckolib-anim/spec')).geckolibAnimSpecs,
  demo,
};
