import { createDefaults, type Defaults } from '../playback/default-animations.js';
import { AnimationController } from './controller.js';

/** GeckoLib's conventional animation names, and controllers that play them. */
export const DefaultAnimations: Defaults<AnimationController> = createDefaults<AnimationController>(
  {
    create: (name, handler, transitionTicks) =>
      new AnimationController({ name, handler, transitionTicks }),
    fliesOnlyWhenMoving: false,
    afterAttack: (controller) => controller.forceAnimationReset(),
  },
);
