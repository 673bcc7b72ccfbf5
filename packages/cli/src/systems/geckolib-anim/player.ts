import { ModspecError } from '@modspec/core';
import type { BakedAnimations, BakedGeoModel, Pose } from '@modspec/geckolib-anim';
import * as v3 from '@modspec/geckolib-anim/v3';
import * as v4 from '@modspec/geckolib-anim/v4';
import * as v5 from '@modspec/geckolib-anim/v5';

export interface Setup {
  readonly animations: BakedAnimations;
  readonly geometry: BakedGeoModel | undefined;
  readonly transitionTicks: number;
  readonly speed: number;
  /** What the handler sets. */
  readonly chain: readonly v4.Stage[];
  readonly triggers: ReadonlyMap<string, v4.Stage>;
}

/** An entity with one controller, of any version. */
export interface Player {
  readonly controller: Pick<v4.AnimationController, 'currentAnimation' | 'animationTick'> & {
    readonly state: string;
    readonly isTransitioning?: boolean;
  };
  readonly events: Pick<v4.AnimationController, 'on'>;
  render(tick: number): Pose;
  /** Without a name, it stops the trigger. */
  trigger(name: string | undefined, tick: number): v4.TriggerResult;
}

export function createPlayer(setup: Setup): Player {
  const { version } = setup.animations;
  if (version === '3.1.40') return createPlayer3(setup);
  if (version !== '5.5.3') {
    const controller = new v4.AnimationController(setup);
    return connect(
      setup,
      controller,
      new v4.GeoEntity(new v4.GeoModel(setup), { controllers: () => [controller] }),
    );
  }
  const controller = new v5.AnimationController(setup);
  return connect(
    setup,
    controller,
    new v5.GeoEntity(new v5.GeoModel(setup), { controllers: () => [controller] }),
  );
}

function connect(
  setup: Setup,
  controller: v4.AnimationController | v5.AnimationController,
  entity: v4.GeoEntity | v5.GeoEntity,
): Player {
  const toChain = (stages: readonly v4.Stage[]): v4.RawAnimation =>
    stages.reduce((chain, { name, loop }) => chain.thenPlay(name, loop), v4.RawAnimation.begin());
  const chain = toChain(setup.chain);
  controller.handler = (): 'CONTINUE' => {
    controller.setAnimation(chain);
    return 'CONTINUE';
  };
  for (const [name, stage] of setup.triggers) controller.triggerableAnim(name, toChain([stage]));
  return {
    controller,
    events: controller as v4.AnimationController,
    render: (tick) => entity.render(tick),
    trigger(name, tick) {
      if (entity instanceof v5.GeoEntity) entity.model.setGameTime(tick);
      return name === undefined ? entity.stopTriggeredAnim(null) : entity.triggerAnim(null, name);
    },
  };
}

function createPlayer3(setup: Setup): Player {
  const chain = setup.chain.reduce(
    (built, { name, loop }) => built.addAnimation(name, loop),
    new v3.AnimationBuilder(),
  );
  const controller = new v3.AnimationController({
    ...setup,
    handler: (state) => state.setAndContinue(chain),
  });
  const entity = new v3.GeoEntity(new v3.GeoModel(setup), { controllers: () => [controller] });
  return {
    controller,
    events: controller as unknown as v4.AnimationController,
    render: (tick) => entity.render(tick),
    trigger() {
      throw new ModspecError('no-triggers', 'GeckoLib 3 has no triggers.');
    },
  };
}
