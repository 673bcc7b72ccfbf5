import type { AnimationState, Facts } from './animation-state.js';
import { RawAnimation } from './raw-animation.js';

const loop = (name: string): RawAnimation => RawAnimation.begin().thenLoop(name);
const hold = (name: string): RawAnimation => RawAnimation.begin().thenPlayAndHold(name);
const play = (name: string): RawAnimation => RawAnimation.begin().thenPlay(name);

const CHAINS = {
  IDLE: loop('misc.idle'),
  IDLE_FLYING: loop('misc.idle.flying'),
  LIVING: loop('misc.living'),
  WALK: loop('move.walk'),
  SWIM: loop('move.swim'),
  RUN: loop('move.run'),
  DRIVE: loop('move.drive'),
  FLY: loop('move.fly'),
  CRAWL: loop('move.crawl'),
  SNEAK: loop('move.sneak'),
  SIT: hold('misc.sit'),
  DIVE: hold('move.dive'),
  ITEM_ON_USE: play('item.use'),
  JUMP: play('move.jump'),
  SPAWN: play('misc.spawn'),
  DIE: play('misc.die'),
  INTERACT: play('misc.interact'),
  DEPLOY: play('misc.deploy'),
  REST: play('misc.rest'),
  ATTACK_CAST: play('attack.cast'),
  ATTACK_SWING: play('attack.swing'),
  ATTACK_THROW: play('attack.throw'),
  ATTACK_PUNCH: play('attack.punch'),
  ATTACK_BITE: play('attack.bite'),
  ATTACK_SLAM: play('attack.slam'),
  ATTACK_STOMP: play('attack.stomp'),
  ATTACK_STRIKE: play('attack.strike'),
  ATTACK_FLYING_ATTACK: play('attack.flying_attack'),
  ATTACK_SHOOT: play('attack.shoot'),
  ATTACK_BLOCK: play('attack.block'),
  ATTACK_CHARGE: play('attack.charge'),
  ATTACK_CHARGE_END: play('attack.charge_end'),
  ATTACK_POWERUP: play('attack.powerup'),
};

interface Playing {
  setAnimation(chain: RawAnimation): void;
}

/** Ready-made controllers. They decide by the `facts` of their entity. */
export interface ControllerFactories<Controller extends Playing> {
  readonly triggerOnlyController: () => Controller;
  readonly genericLivingController: () => Controller;
  readonly genericIdleController: () => Controller;
  readonly genericWalkController: () => Controller;
  readonly genericSwimController: () => Controller;
  readonly genericFlyController: () => Controller;
  readonly genericWalkIdleController: () => Controller;
  readonly genericSwimIdleController: () => Controller;
  readonly genericFlyIdleController: () => Controller;
  readonly genericWalkRunIdleController: () => Controller;
  readonly genericWalkFlyIdleController: () => Controller;
  readonly genericDeathController: () => Controller;
  readonly getSpawnController: (ticks: number) => Controller;
  readonly genericAttackAnimation: (attack: RawAnimation) => Controller;
  /** Stops while the predicate gives null. */
  readonly basicPredicateController: (
    ifTrue: RawAnimation,
    ifFalse: RawAnimation,
    predicate: (state: AnimationState<Controller>) => boolean | null,
  ) => Controller;
}

export type Defaults<Controller extends Playing> = Readonly<typeof CHAINS> &
  ControllerFactories<Controller>;

type Handler<Controller extends Playing, Answer> = (state: AnimationState<Controller>) => Answer;

export interface DefaultRules<Controller extends Playing> {
  /** The transition is that of version 4. */
  create(
    name: string,
    handler: Handler<Controller, 'CONTINUE' | 'STOP'>,
    transitionTicks: number,
  ): Controller;
  readonly fliesOnlyWhenMoving: boolean;
  readonly afterAttack?: (controller: Controller) => void;
}

export function createDefaults<Controller extends Playing>(
  rules: DefaultRules<Controller>,
): Defaults<Controller> {
  const { IDLE, IDLE_FLYING, LIVING, WALK, SWIM, RUN, FLY, SPAWN, DIE } = CHAINS;
  /** `choose` gives the chain to play, or null to stop. */
  function create(
    name: string,
    ticks: number,
    choose: Handler<Controller, RawAnimation | null>,
  ): Controller {
    const handler: Handler<Controller, 'CONTINUE' | 'STOP'> = (state) => {
      const chain = choose(state);
      return chain ? state.setAndContinue(chain) : 'STOP';
    };
    return rules.create(name, handler, ticks);
  }
  const byFacts = (name: string, choose: (facts: Facts) => RawAnimation | null): Controller =>
    create(name, 0, ({ facts }) => choose(facts));
  const byMoving = (name: string, moving: RawAnimation, still: RawAnimation | null): Controller =>
    byFacts(name, (facts) => (facts.moving ? moving : still));

  const factories: ControllerFactories<Controller> = {
    triggerOnlyController: () => byFacts('Actions', () => null),
    genericLivingController: () => create('Living', 10, () => LIVING),
    genericIdleController: () => create('Idle', 10, () => IDLE),
    genericWalkController: () => byMoving('Walk', WALK, null),
    genericSwimController: () => byMoving('Swim', SWIM, null),
    genericFlyController: () => byMoving('Fly', FLY, rules.fliesOnlyWhenMoving ? null : FLY),
    genericWalkIdleController: () => byMoving('Walk/Idle', WALK, IDLE),
    genericSwimIdleController: () => byMoving('Swim/Idle', SWIM, IDLE),
    genericFlyIdleController: () => byMoving('Fly/Idle', FLY, IDLE),
    genericWalkRunIdleController: () =>
      byFacts('Walk/Run/Idle', ({ moving, sprinting }) =>
        moving ? (sprinting ? RUN : WALK) : IDLE,
      ),
    genericWalkFlyIdleController: () =>
      byFacts('Walk/Fly/Idle', ({ moving, airborne }) => {
        if (airborne) return moving ? FLY : IDLE_FLYING;
        return moving ? WALK : IDLE;
      }),
    genericDeathController: () => byFacts('Death', ({ dead }) => (dead ? DIE : null)),
    getSpawnController: (ticks) => create('Spawn', 0, ({ age }) => (age <= ticks ? SPAWN : null)),
    genericAttackAnimation: (attack) =>
      create('Attack', 5, ({ facts, controller }) => {
        if (facts.swinging) return attack;
        rules.afterAttack?.(controller);
        return null;
      }),
    basicPredicateController: (ifTrue, ifFalse, predicate) =>
      create('Generic', 10, (state) => {
        const answer = predicate(state);
        return answer === null ? null : answer ? ifTrue : ifFalse;
      }),
  };
  return Object.freeze({ ...CHAINS, ...factories });
}
