import {
  AnimationController,
  DefaultAnimations,
  GeoEntity,
  GeoItem,
  GeoModel,
} from '@modspec/geckolib-anim/v5';
import type { ControllerSpec, Step } from './controller-schema.js';
import { memoize, type Scene, type Script } from './script.js';
import { TriggerScript } from './triggers.js';

export function createScene5(script: Script): Scene {
  const { given } = script.input;
  const triggers = new TriggerScript(script, DefaultAnimations);

  function createController(spec: ControllerSpec): AnimationController {
    const controller = triggers.createController(
      spec,
      () => new AnimationController({ name: spec.name }),
    );
    const ownHandler = controller.handler;
    const reset = (): void => controller.reset();
    controller.handler = (state) =>
      triggers.runHandler(controller, spec, reset) ?? ownHandler(state);
    controller.additiveAnimations = spec.additive ?? false;
    script.configure(controller, spec, 'seconds');
    return controller;
  }

  const model = new GeoModel(script.modelOptions);
  const controllers = (): AnimationController[] => given.controllers.map(createController);
  const entityOf = memoize((id: number) => new GeoEntity(model, { id, controllers }));
  const item = new GeoItem(model, {
    name: 'item',
    perspectiveAware: given.perspectiveAware,
    controllers,
  });
  if (given.registered) triggers.client.registerSyncedAnimatable(item);
  const targetOf = (step: Step): GeoEntity | GeoItem =>
    given.animatable === 'item' ? item : entityOf(step.entity);
  const worldAt = (time: number): { gameTime: number; partialTick: number } => ({
    gameTime: given.worldTime + Math.floor(time),
    partialTick: time - Math.floor(time),
  });
  model.setGameTime(given.worldTime);

  return {
    controllersOf: (step) => triggers.controllersOf(step, targetOf(step)),
    render(step, time) {
      const target = targetOf(step);
      Object.assign(target.facts, script.facts);
      const options = { ...worldAt(time), ...triggers.viewOf(step) };
      if (target instanceof GeoEntity) {
        target.render(time, options);
        return { pose: model.snapshot };
      }
      const stack = triggers.stackOf(step.stack);
      item.render(stack, options.gameTime, options);
      return {
        pose: model.snapshot,
        id: stack.id === undefined ? null : String(item.getId(stack, options.worn)),
      };
    },
    perform(step, controllerOf) {
      const controller = controllerOf as () => AnimationController;
      const { at, call, setTimelineTime, setAnimationTime } = step;
      if (at !== undefined) model.setGameTime(worldAt(at).gameTime, worldAt(at));
      if (call === 'reset') controller().reset();
      else if (setTimelineTime !== undefined) controller().setTimelineTime(setTimelineTime);
      else if (setAnimationTime !== undefined) controller().setAnimationTime(setAnimationTime);
      else return triggers.perform(step, targetOf(step), controller);
      return true;
    },
  };
}
