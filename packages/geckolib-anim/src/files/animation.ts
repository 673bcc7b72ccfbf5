import type { EasingName } from '../easing/easings.js';
import type { MolangExpression } from '../molang/expression.js';
import type { Molang } from '../molang/molang.js';
import type { GeckolibVersion } from '../version.js';

/** In the order in which the game evaluates them. */
export const CHANNELS = ['rotation', 'position', 'scale'] as const;

export type Channel = (typeof CHANNELS)[number];

export type LoopType = 'play_once' | 'loop' | 'hold_on_last_frame';

/** For a rotation, a number is in the game's radians, and an expression in the file's degrees. */
export type KeyframeValue = number | MolangExpression;

/** A value, and the stretch of time that arrives at it. */
export interface Keyframe {
  readonly seconds: number;
  /** Since the keyframe before. It is negative if the file's times are out of order. */
  readonly lengthTicks: number;
  readonly value: readonly [x: KeyframeValue, y: KeyframeValue, z: KeyframeValue];
  readonly easing: EasingName;
  readonly args: readonly KeyframeValue[];
  /** @internal Where it stands in its file. */
  readonly offset: number;
}

export interface BoneAnimation extends Readonly<Record<Channel, readonly Keyframe[]>> {
  readonly name: string;
  /** @internal */
  readonly offset: number;
}

/** A moment of an animation at which an event fires. */
export interface Marker {
  readonly seconds: number;
  readonly tick: number;
}

export interface SoundMarker extends Marker {
  readonly effect: string;
  /** Read by version 5 only. */
  readonly locator: string | undefined;
}

export interface ParticleMarker extends SoundMarker {
  /** Not read by version 5. */
  readonly script: string | undefined;
}

export interface InstructionMarker extends Marker {
  readonly text: string;
}

export interface Animation {
  readonly name: string;
  /** Both lengths are `Number.MAX_VALUE` if it never ends. */
  readonly lengthSeconds: number;
  readonly lengthTicks: number;
  readonly loop: LoopType;
  readonly bones: readonly BoneAnimation[];
  readonly sounds: readonly SoundMarker[];
  readonly particles: readonly ParticleMarker[];
  readonly instructions: readonly InstructionMarker[];
  /** The version that loaded it. */
  readonly version: GeckolibVersion;
  /** Where its expressions read their queries. */
  readonly molang: Molang;
}

/** A loaded `.animation.json`. Any number of models and instances can share one. */
export interface BakedAnimations {
  readonly version: GeckolibVersion;
  readonly molang: Molang;
  /** By name, in file order. */
  readonly animations: ReadonlyMap<string, Animation>;
  /** The animations that the game leaves out, each with the reason. */
  readonly dropped: ReadonlyMap<string, string>;
}
