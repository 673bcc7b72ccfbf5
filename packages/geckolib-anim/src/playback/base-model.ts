import type { BakedAnimations } from '../files/animation.js';
import type { BakedGeoModel } from '../model/model.js';
import type { Pose } from '../model/pose.js';
import type { Molang } from '../molang/molang.js';
import type { GeckolibVersion } from '../version.js';
import { Rig, type GeoModelOptions } from './rig.js';

/** A geometry with its animations. One serves all the entities or items of a kind. */
export abstract class BaseModel {
  readonly version: GeckolibVersion;
  readonly geometry: BakedGeoModel;
  readonly animations: BakedAnimations | undefined;
  /** Set the queries that the animations read here, before each `render`. */
  readonly molang: Molang;
  /** What `render` fills and returns. As in the game, all instances share it. */
  readonly pose: Pose;
  /** @internal */
  readonly rig: Rig;

  protected constructor(options: GeoModelOptions, version: GeckolibVersion) {
    this.rig = new Rig(options, version);
    this.version = version;
    this.geometry = this.rig.geometry;
    this.animations = this.rig.animations;
    this.molang = this.rig.molang;
    this.pose = this.rig.pose;
  }
}
