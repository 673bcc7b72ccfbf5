import {
  AnimationController,
  DefaultAnimations,
  GeoEntity,
  GeoItem,
  GeoModel,
} from '@modspec/geckolib-anim/v4';
import type { ControllerSpec, Step } from './controller-schema.js';
import { memoize, type Scene, type Script } from './script.js';
import { TriggerScript } from './triggers.js';

export function createScene4(script: Script, version: '4.8.4' | '4.9.2'): Scene {
  const { given } = script.input;
  const triggers = new TriggerScript(script, DefaultAnimations);

  function createController(spec: ControllerSpec): AnimationController {
    const controller = triggers.createController(
      spec,
      () => new AnimationController({ name: spec.name }),
    );
    const ownHandler = controller.handler;
    const reset = (): void => controller.forceAnimationReset();
    controller.handler = (state) =>
      script.withoutPause(triggers.runHandler(controller, spec, reset) ?? ownHandler(state));
    script.configure(controller, spec, 'tick');
    return controller;
  }

  const model = new GeoModel({ ...script.modelOptions, version });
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

  return {
    controllersOf: (step) => triggers.controllersOf(step, targetOf(step)),
    render(step, time) {
      const target = targetOf(step);
      Object.assign(target.facts, script.facts);
      const options = {
        paused: script.paused,
        partialTick: step.partialTick,
        ...triggers.viewOf(step),
      };
      if (target instanceof GeoEntity) return { pose: target.render(time, options) };
      const stack = triggers.stackOf(step.stack);
      return {
        pose: item.render(stack, time, options),
        id: String(item.getId(stack, options.worn)),
      };
    },
    perform(step, controllerOf) {
      const controller = controllerOf as () => AnimationController;
      if (step.call !== 'stop' && step.call !== 'forceAnimationReset') {
        return triggers.perform(step, targetOf(step), controller);
      }
      controller()[step.call]();
      return true;
    },
  };
}
