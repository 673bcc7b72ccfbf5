/** What the game knows of an entity, and the controllers of `DefaultAnimations` ask. */
export interface Facts {
  moving: boolean;
  sprinting: boolean;
  swinging: boolean;
  dead: boolean;
  airborne: boolean;
}

export function createFacts(): Facts {
  return { moving: false, sprinting: false, swinging: false, dead: false, airborne: false };
}

interface Settable<Chain> {
  setAnimation(chain: Chain): void;
}

/** What a handler gets. It is reused, so do not keep it. */
export interface AnimationState<Controller extends Settable<never>> {
  readonly controller: Controller;
  readonly facts: Readonly<Facts>;
  /** In ticks: an entity's age, which only version 5 has in fractions, or an item's clock. */
  readonly age: number;
  readonly setAndContinue: (chain: Parameters<Controller['setAnimation']>[0]) => 'CONTINUE';
}

/** The one state that a model hands to all its handlers. */
export class ReusedState {
  controller: Settable<never> | undefined;
  facts = createFacts();
  age = 0;

  describe(facts: Facts, age: number): void {
    this.facts = facts;
    this.age = age;
  }

  for<Controller extends Settable<never>>(controller: Controller): AnimationState<Controller> {
    this.controller = controller;
    return this as unknown as AnimationState<Controller>;
  }

  // An arrow, so that a handler can destructure it.
  readonly setAndContinue = (chain: never): 'CONTINUE' => {
    this.controller?.setAnimation(chain);
    return 'CONTINUE';
  };
}
