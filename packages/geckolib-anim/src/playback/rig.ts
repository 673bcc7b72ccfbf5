import { ModspecError } from '@modspec/core';
import type { Animation, BakedAnimations } from '../files/animation.js';
import { FILE_RULES } from '../files/rules.js';
import { skeletonOf, type BakedGeoModel } from '../model/model.js';
import { Pose } from '../model/pose.js';
import { Molang } from '../molang/molang.js';
import { Clip } from '../sampling/clip.js';
import { Sampler } from '../sampling/sampler.js';
import { TICKS_PER_SECOND } from '../units.js';
import type { GeckolibVersion } from '../version.js';
import { ReusedState } from './animation-state.js';
import type { Stage } from './raw-animation.js';

export interface GeoModelOptions {
  /** Without it, the model has a bare bone for each that the animations name. */
  readonly geometry?: BakedGeoModel | undefined;
  /** Undefined for a file that is missing, or failed to load. */
  readonly animations: BakedAnimations | undefined;
}

/** What all instances of a model share: its bones, its clips, and room to compute a frame in. */
export class Rig {
  readonly version: GeckolibVersion;
  readonly geometry: BakedGeoModel;
  readonly animations: BakedAnimations | undefined;
  readonly molang: Molang;
  readonly pose: Pose;
  readonly rest: Float32Array;
  readonly sampler = new Sampler();
  readonly handlerState = new ReusedState();
  /** The values that `publishQueries` gives to Molang. */
  readonly queries = { animTime: 0, lifeTime: 0, controllerSpeed: 0 };
  readonly #registers: Rig['queries'];
  readonly #clips = new Map<string, Clip>();
  #lastEntityId = 0;

  constructor({ geometry, animations }: GeoModelOptions, version: GeckolibVersion) {
    if (animations && animations.version !== version) {
      const reason = `The animations were loaded as GeckoLib ${animations.version} loads them, but this model is of ${version}.`;
      const hint = `Load them with { version: '${version}' }.`;
      throw new ModspecError('wrong-version', reason, { hint });
    }
    this.version = version;
    this.geometry = geometry ?? skeletonOf(animatedBones(animations));
    this.animations = animations;
    this.molang = animations?.molang ?? new Molang({ version });
    this.pose = new Pose(this.geometry);
    this.rest = this.pose.transforms.slice();
    this.#registers = {
      animTime: this.molang.registerOf('query.anim_time'),
      lifeTime: this.molang.registerOf('query.life_time'),
      controllerSpeed: this.molang.registerOf('query.controller_speed'),
    };
  }

  nextEntityId(): number {
    return ++this.#lastEntityId;
  }

  /** Undefined if the file lacks the stage's animation. */
  findClip({ name, wait }: Stage): Clip | undefined {
    if (wait !== undefined) return new Clip(this.#pause(name, wait), this.geometry);
    const animation = this.animations?.animations.get(name);
    if (animation && !this.#clips.has(name))
      this.#clips.set(name, new Clip(animation, this.geometry));
    return this.#clips.get(name);
  }

  publishQueries(): void {
    const { registers } = this.molang.machine;
    registers[this.#registers.animTime] = this.queries.animTime;
    registers[this.#registers.lifeTime] = this.queries.lifeTime;
    registers[this.#registers.controllerSpeed] = this.queries.controllerSpeed;
  }

  /** Its length is meant as ticks, but each version takes it in its own unit. */
  #pause(name: string, length: number): Animation {
    const { version, molang } = this;
    const isInTicks = FILE_RULES[version].loader === 'ticks';
    const lengthTicks = isInTicks ? length : length * TICKS_PER_SECOND;
    const lengthSeconds = isInTicks ? length / TICKS_PER_SECOND : length;
    const nothing = { bones: [], sounds: [], particles: [], instructions: [] };
    return { name, lengthTicks, lengthSeconds, loop: 'play_once', ...nothing, version, molang };
  }
}

function animatedBones(file: BakedAnimations | undefined): string[] {
  return [...(file?.animations.values() ?? [])].flatMap(({ bones }) =>
    bones.map(({ name }) => name),
  );
}

export function missingFile({ name }: Stage): ModspecError {
  return new ModspecError('missing-file', `There is no animation file to play "${name}" from.`, {
    hint: 'Look at the diagnostics of loadAnimations.',
  });
}
