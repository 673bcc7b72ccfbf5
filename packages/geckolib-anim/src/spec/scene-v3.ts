import { AnimationBuilder, AnimationController, GeckoLibNetwork } from '@modspec/geckolib-anim/v3';
import { GeoEntity, GeoItem, GeoModel, type ItemStack } from '@modspec/geckolib-anim/v3';
import type { ControllerSpec, StageSpec, Step } from './controller-schema.js';
import { memoize, type Scene, type Script } from './script.js';

export function createScene3(script: Script): Scene {
  const { given, reject } = script.input;
  const chainOf = script.chainBuilder(() => new AnimationBuilder(), addStage);

  function createController(spec: ControllerSpec): AnimationController {
    if (spec.factory ?? spec.triggers) reject('version 3 has no factories and no triggers');
    const controller = new AnimationController({ name: spec.name });
    controller.handler = () => {
      const handler = script.handlers.get(controller.name) ?? spec.handler ?? { return: 'STOP' };
      if (handler.reset || (handler.resetIfFinished && controller.state === 'Stopped')) {
        controller.markNeedsReload();
      }
      if (handler.animation !== undefined) setAnimation(controller, handler.animation);
      return script.withoutPause(handler.return);
    };
    script.configure(controller, spec, 'tick');
    return controller;
  }

  function setAnimation(
    controller: AnimationController,
    chain: ControllerSpec['animation'] | null,
  ): void {
    controller.setAnimation(chain === null || chain === undefined ? null : chainOf(chain));
  }

  const model = new GeoModel(script.modelOptions);
  const controllers = (): AnimationController[] => given.controllers.map(createController);
  const entityOf = memoize((id: number) => new GeoEntity(model, { id, controllers }));
  const stackOf = memoize((name: string): ItemStack => {
    const { id, item = 'item', count, tag } = given.stacks?.get(name) ?? {};
    return { item, count, tag: id === undefined ? tag : { ...tag, GeckoLibID: Number(id) } };
  });
  const item = new GeoItem(model, {
    name: 'item',
    controllers,
    onAnimationSync(manager, state) {
      const rule = given.onSync?.get(String(state));
      const [first] = manager.controllers;
      const controller =
        rule?.controller === undefined ? first : manager.getController(rule.controller);
      if (!rule || !controller || (rule.onlyIfStopped && controller.state !== 'Stopped')) return;
      if (rule.reset) controller.markNeedsReload();
      setAnimation(controller, rule.animation);
    },
  });
  const server = new GeckoLibNetwork();
  if (given.registered) server.registerSyncable(item);

  const isItem = given.animatable === 'item';
  const wornOf = ({ slot, entity }: Step): Parameters<GeoItem['getId']>[1] =>
    slot && { slot, wearer: entity };
  const idOf = (step: Step): number => item.getId(stackOf(step.stack), wornOf(step));
  return {
    controllersOf: (step) =>
      (isItem ? item.getManager(idOf(step)) : entityOf(step.entity).manager).controllers,
    render(step, time) {
      const options = { paused: script.paused, partialTick: step.partialTick, worn: wornOf(step) };
      if (!isItem) return { pose: entityOf(step.entity).render(time, options) };
      const pose = item.render(stackOf(step.stack), time, options);
      return { pose, id: options.worn ? null : String(idOf(step)) };
    },
    perform({ setAnimation: chain, call, assignId, edit, sync, from, ...step }, controllerOf) {
      const controller = controllerOf as () => AnimationController;
      const stack = stackOf(assignId ?? step.stack);
      const network = from === 'client' ? new GeckoLibNetwork({ side: 'client' }) : server;
      if (chain !== undefined) setAnimation(controller(), chain);
      else if (call === 'markNeedsReload' || call === 'clearAnimationCache') controller()[call]();
      else if (call === 'registerSyncable') server.registerSyncable(item);
      else if (assignId !== undefined) server.guaranteeIDForStack(stack);
      else if (edit) Object.assign(stack, edit, { tag: { ...stack.tag, ...edit.tag } });
      else if (sync !== undefined)
        network.syncAnimation(item, server.guaranteeIDForStack(stack), sync);
      else return false;
      return true;
    },
  };
}

function addStage(chain: AnimationBuilder, stage: StageSpec): AnimationBuilder {
  if ('once' in stage) return chain.playOnce(stage.once);
  if ('loop' in stage) return chain.loop(stage.loop);
  if ('hold' in stage) return chain.playAndHold(stage.hold);
  if ('wait' in stage) return chain.delayNext(stage.wait);
  const { play, times } = stage;
  return times === undefined ? chain.addAnimation(play) : chain.addRepeatingAnimation(play, times);
}
