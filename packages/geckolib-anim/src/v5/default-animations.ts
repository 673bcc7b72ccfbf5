import { createDefaults, type Defaults } from '../playback/default-animations.js';
import { AnimationController } from './controller.js';

/**
 * GeckoLib's conventional animation names, and controllers that play them. In version 5 none has
 * a transition, and `genericAttackAnimation` never resets, so it plays once ever.
 */
export const DefaultAnimations: Defaults<AnimationController> = createDefaults<AnimationController>(
  {
    create: (name, handler) => new AnimationController({ name, handler }),
    fliesOnlyWhenMoving: true,
  },
);
