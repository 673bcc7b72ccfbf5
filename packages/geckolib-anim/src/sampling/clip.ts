import { CHANNELS, type Animation, type LoopType } from '../files/animation.js';
import { TRANSFORM_SIZE } from '../model/matrix.js';
import type { BakedGeoModel } from '../model/model.js';
import { LinearTracks } from './linear-tracks.js';
import { Track } from './track.js';

/** An animation, bound to the bones of one model. */
export class Clip {
  readonly animation: Animation;
  /** In the order in which the game evaluates them. */
  readonly tracks: Track[] = [];
  /** The indices of the bones that it names, even those without keyframes. */
  readonly bones = new Set<number>();
  /** For each place in a pose's transforms where a track starts, that track's index. */
  readonly trackAt = new Map<number, number>();
  /** Where the channels of its bones lie that have no track. */
  readonly blanks: number[] = [];
  /** For each track, its channel's number in the model: three for each bone. */
  readonly channels: readonly number[];
  /** Where the rotation tracks lie whose bones have a rotation of their own, to be added. */
  readonly turnedRotations: readonly number[];
  /** The first bone that it names and the model lacks. */
  readonly missingBone: string | undefined;
  readonly hasMarkers: boolean;
  /** The file's, until a chain of version 3 writes its own over it. */
  loop: LoopType;

  #linear: LinearTracks | undefined;

  constructor(animation: Animation, geometry: BakedGeoModel) {
    const { bonesByName } = geometry;
    const { bones, sounds, particles, instructions, version } = animation;
    this.animation = animation;
    this.loop = animation.loop;
    this.missingBone = bones.find(({ name }) => !bonesByName.has(name))?.name;
    this.hasMarkers = sounds.length + particles.length + instructions.length > 0;
    for (const bone of bones) {
      const index = bonesByName.get(bone.name)?.index;
      if (index === undefined) continue;
      this.bones.add(index);
      for (const [order, channel] of CHANNELS.entries()) {
        const at = index * TRANSFORM_SIZE + 3 * order;
        if (bone[channel].length === 0) this.blanks.push(at);
        else
          this.trackAt.set(
            at,
            this.tracks.push(new Track(bone[channel], channel, version, at)) - 1,
          );
      }
    }
    this.channels = this.tracks.map(({ at }) => (at / 3) | 0);
    this.turnedRotations = geometry.bones
      .filter(({ rotation }) => rotation.some((angle) => angle !== 0))
      .map(({ index }) => index * TRANSFORM_SIZE)
      .filter((at) => this.trackAt.has(at));
  }

  /** For versions 3 and 4. */
  get linear(): LinearTracks {
    return (this.#linear ??= new LinearTracks(this.tracks));
  }
}
