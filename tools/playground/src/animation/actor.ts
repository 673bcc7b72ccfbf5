import type { Pose } from '@modspec/geckolib-anim';
import * as v4 from '@modspec/geckolib-anim/v4';
import * as v5 from '@modspec/geckolib-anim/v5';
import type { Assets } from './assets.js';

/** What the view needs of an entity, whichever version it is of. */
export interface Actor {
  readonly controllers: readonly (v4.AnimationController | v5.AnimationController)[];
  render(age: number): Pose;
  triggerAnim(controller: string, name: string): v4.TriggerResult;
  stopTriggeredAnim(controller: string, name: null): v4.TriggerResult;
}

export interface Casting {
  /** The animation that the first controller's handler loops. */
  readonly looping: string | undefined;
  readonly transitionTicks: number;
}

export const TRIGGER_CONTROLLER = 'Actions';

/** An entity set up as most mods do it: one controller loops, and one above it takes triggers. */
export function createActor({ version, geometry, animations }: Assets, casting: Casting): Actor {
  const { looping, transitionTicks } = casting;
  // Both versions have the same names for all that is used here.
  const { AnimationController, GeoEntity, GeoModel, RawAnimation } = (
    version === '4.9.2' ? v4 : v5
  ) as typeof v4;
  const loop = looping === undefined ? undefined : RawAnimation.begin().thenLoop(looping);
  const movement = new AnimationController({
    name: 'Movement',
    transitionTicks,
    handler: (state) => (loop ? state.setAndContinue(loop) : 'STOP'),
  });
  const actions = new AnimationController({ name: TRIGGER_CONTROLLER, transitionTicks });
  for (const name of animations.animations.keys()) {
    actions.triggerableAnim(name, RawAnimation.begin().thenPlay(name, 'play_once'));
  }
  const controllers = [movement, actions];
  const entity = new GeoEntity(new GeoModel({ geometry, animations }), {
    controllers: () => controllers,
  });
  return {
    controllers,
    render: (age) => entity.render(age),
    triggerAnim: (controller, name) => entity.triggerAnim(controller, name),
    stopTriggeredAnim: (controller, name) => entity.stopTriggeredAnim(controller, name),
  };
}
