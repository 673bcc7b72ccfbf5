import type { SpecSystem } from '@modspec/spec';
import { controller } from './controller.js';
import { load } from './load.js';
import { model, pose } from './models.js';
import { easing, molang, sample } from './values.js';

export const geckolibAnimSpecs: SpecSystem = {
  name: 'geckolib-anim',
  kinds: { molang, easing, load, sample, model, pose, controller },
};
