// What the scenes of versions 4 and 5 have in common.
import * as v4 from '@modspec/geckolib-anim/v4';
import type * as v5 from '@modspec/geckolib-anim/v5';
import type {
  ChainSpec,
  ControllerSpec,
  HandlerSpec,
  StageSpec,
  Step,
} from './controller-schema.js';
import { memoize, type Script } from './script.js';

type Controller = v4.AnimationController | v5.AnimationController;
type Entity = v4.GeoEntity | v5.GeoEntity;
type Item = v4.GeoItem | v5.GeoItem;
type Defaults = typeof v4.DefaultAnimations | typeof v5.DefaultAnimations;

export class TriggerScript {
  readonly chainOf: (written: ChainSpec) => v4.RawAnimation;
  readonly stackOf: (name: string) => v4.ItemStack;
  readonly client = new v4.GeoClient();
  readonly #server = new v4.GeoServer({ send: (message) => this.client.receive(message) });
  readonly #script: Script;
  readonly #defaults: ReadonlyMap<string, unknown>;

  constructor(script: Script, defaults: Defaults) {
    this.#script = script;
    this.#defaults = new Map(Object.entries(defaults));
    this.stackOf = memoize((name) => ({ id: script.input.given.stacks?.get(name)?.id }));
    this.chainOf = script.chainBuilder(
      () => v4.RawAnimation.begin(),
      addStage,
      (name) => {
        const found = this.#defaults.get(/^DefaultAnimations\.(.*)/.exec(name)?.[1] ?? '');
        return found instanceof v4.RawAnimation ? found : undefined;
      },
    );
  }

  /** Makes a controller by its factory, or with `create`, and gives it its triggers. */
  createController<Made extends Controller>(spec: ControllerSpec, create: () => Made): Made {
    const controller =
      spec.factory === undefined ? create() : (this.#callFactory(spec, spec.factory) as Made);
    controller.receiveTriggeredAnimations = spec.receiveTriggered ?? false;
    for (const [name, chain] of spec.triggers ?? [])
      controller.triggerableAnim(name, this.chainOf(chain));
    return controller;
  }

  /** Undefined if the case has given the controller no handler. */
  runHandler(
    controller: Controller,
    spec: ControllerSpec,
    reset: () => void,
  ): HandlerSpec['return'] | undefined {
    const written = this.#script.handlers.get(controller.name) ?? spec.handler;
    const handler = (controller.isPlayingTriggeredAnimation && written?.whileTriggered) || written;
    if (!handler) return undefined;
    if (handler.reset || (handler.resetIfFinished && controller.hasAnimationFinished)) reset();
    if (handler.animation !== undefined) this.#setAnimation(controller, handler.animation);
    return handler.return;
  }

  perform(step: Step, target: Entity | Item, controller: () => Controller): boolean {
    const { trigger, stopTriggered, assignId, setAnimation } = step;
    if (setAnimation !== undefined) this.#setAnimation(controller(), setAnimation);
    else if (assignId !== undefined) this.#server.getOrAssignId(this.stackOf(assignId));
    else if (trigger === undefined && stopTriggered === undefined) return false;
    else if ('manager' in target) this.#sendToEntity(step, target);
    else this.#sendToItem(step, target);
    return true;
  }

  viewOf({ slot, entity, perspective }: Step): v4.ItemView {
    return { perspective, worn: slot && { slot, wearer: entity } };
  }

  controllersOf(step: Step, target: Entity | Item): readonly Controller[] {
    if ('manager' in target) return target.manager.controllers;
    const id = target.getId(this.stackOf(step.stack), this.viewOf(step).worn);
    return target.getManager(id, step.perspective).controllers;
  }

  #setAnimation(controller: Controller, chain: ChainSpec | null): void {
    controller.setAnimation(chain === null ? null : this.chainOf(chain));
  }

  #sendToEntity({ trigger, stopTriggered, controller: name, from }: Step, entity: Entity): void {
    const [controller, target] = [name ?? null, { entity: entity.id }];
    this.client.addEntity(entity);
    if (from === 'server') {
      if (trigger === undefined) this.#server.stopTriggeredAnim(target, controller, stopTriggered);
      else this.#server.triggerAnim(target, controller, trigger);
    } else if (trigger === undefined) entity.stopTriggeredAnim(controller, stopTriggered);
    else entity.triggerAnim(controller, trigger);
  }

  #sendToItem({ trigger, stopTriggered, from, armor, ...step }: Step, item: Item): void {
    const [controller, stack] = [step.controller ?? null, this.stackOf(step.stack)];
    const start = armor ? 'triggerArmorAnim' : 'triggerAnim';
    const stop = armor ? 'stopTriggeredArmorAnim' : 'stopTriggeredAnim';
    if (from === 'server') {
      const target = { item: item.name, id: this.#server.getOrAssignId(stack) };
      if (trigger === undefined) this.#server[stop](target, controller, stopTriggered);
      else this.#server[start](target, controller, trigger);
    } else if (trigger === undefined) item[stop](item.getId(stack), controller, stopTriggered);
    else item[start](item.getId(stack), controller, trigger);
  }

  #callFactory(spec: ControllerSpec, name: string): unknown {
    const { facts, input } = this.#script;
    const need = <Key extends keyof ControllerSpec>(key: Key): NonNullable<ControllerSpec[Key]> =>
      spec[key] ?? input.reject(`${name} needs "${key}"`);
    const factory = this.#defaults.get(name);
    if (typeof factory !== 'function') return input.reject(`there is no factory "${name}"`);
    const call = factory as (...args: unknown[]) => unknown;
    if (name === 'getSpawnController') return call(need('ticks'));
    if (name === 'genericAttackAnimation') return call(this.chainOf(need('animation')));
    if (name !== 'basicPredicateController') return call();
    return call(
      this.chainOf(need('ifTrue')),
      this.chainOf(need('ifFalse')),
      () => facts.predicate ?? null,
    );
  }
}

function addStage(chain: v4.RawAnimation, stage: StageSpec): v4.RawAnimation {
  if ('once' in stage) return chain.thenPlay(stage.once, 'play_once');
  if ('loop' in stage) return chain.thenLoop(stage.loop);
  if ('hold' in stage) return chain.thenPlayAndHold(stage.hold);
  if ('wait' in stage) return chain.thenWait(stage.wait);
  return chain.thenPlayXTimes(stage.play, stage.times ?? 1);
}
