import { ModspecError } from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import { EASING_NAMES, findEasingName, getEasing } from '../easing/easings.js';
import type { Easing, EasingName } from '../easing/easings.js';
import type { Animation, Marker } from '../files/animation.js';
import type { ControllerEvents, KeyframeEvent, MarkerEventName } from './events.js';
import { describeUnknown } from './manager.js';
import type { Rig } from './rig.js';

export interface ControllerOptions {
  readonly name?: string;
  /** How long it blends into an animation. The default is 0. */
  readonly transitionTicks?: number;
  /** The default is 1. */
  readonly speed?: number;
  /** Replaces the easing of all keyframes and transitions. */
  readonly easing?: EasingName;
}

/** What the controllers of all versions have. */
export abstract class BaseController<State> extends EventEmitter<ControllerEvents<State>> {
  readonly name: string;
  transitionTicks: number;
  speed: number;
  #easing: EasingName | undefined;
  #override: Easing | undefined;
  #rig: Rig | undefined;
  #announcedState: State | undefined;
  #announcedAnimation: Animation | undefined;

  protected constructor(options: ControllerOptions, defaultName: string) {
    super();
    this.name = options.name ?? defaultName;
    this.transitionTicks = options.transitionTicks ?? 0;
    this.speed = options.speed ?? 1;
    this.easing = options.easing;
  }

  abstract get state(): State;

  /** It stays after it has ended, until another takes its place. */
  abstract get currentAnimation(): Animation | undefined;

  get easing(): EasingName | undefined {
    return this.#easing;
  }

  /** @throws ModspecError `unknown-easing` */
  set easing(name: EasingName | undefined) {
    if (name && !findEasingName(name)) {
      throw new ModspecError('unknown-easing', describeUnknown('easing', name, EASING_NAMES));
    }
    this.#easing = name;
    this.#override = name && this.#rig && getEasing(name, this.#rig.version);
  }

  /** @internal */
  get override(): Easing | undefined {
    return this.#override;
  }

  /** @internal Undefined until a manager has the controller. */
  get rig(): Rig | undefined {
    return this.#rig;
  }

  /** @internal */
  attach(rig: Rig): void {
    if (this.#rig) {
      throw new ModspecError(
        'controller-in-use',
        `Controller "${this.name}" has an owner already.`,
        {
          hint: 'Create the controllers inside the function `controllers`, so that each instance has its own.',
        },
      );
    }
    this.#rig = rig;
    this.easing = this.#easing;
    this.#announcedState = this.state;
  }

  /** @internal */
  announceChanges(): void {
    const { state, currentAnimation } = this;
    const oldState = this.#announcedState!;
    const oldAnimation = this.#announcedAnimation;
    this.#announcedState = state;
    this.#announcedAnimation = currentAnimation;
    if (currentAnimation !== oldAnimation) {
      this.emit('animation', { from: oldAnimation?.name, to: currentAnimation?.name });
    }
    if (state !== oldState) this.emit('state', { from: oldState, to: state });
  }

  /** @internal */
  emitMarker(name: MarkerEventName, event: KeyframeEvent<Marker>): void {
    this.emit(name, event as never);
  }
}
