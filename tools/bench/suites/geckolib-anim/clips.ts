import {
  CHANNELS,
  loadAnimations,
  type BakedAnimations,
  type GeckolibVersion,
} from '@modspec/geckolib-anim';
import * as THREE from 'three';

export interface ClipShape {
  readonly bones: number;
  readonly keys: number;
  /** Eased keyframes and Molang, in place of linear numbers. */
  readonly isRich?: boolean;
}

export const CLIP_SECONDS = 2;

type Key = readonly [seconds: number, value: [number, number, number]];

/** Each channel has times and values of its own, so that no work can be shared between them. */
function keysOf({ keys }: ClipShape, track: number): Key[] {
  return Array.from({ length: keys }, (_, key) => {
    const isInner = key > 0 && key < keys - 1;
    const jitter = isInner ? 0.3 * Math.sin(track * 7 + key) : 0;
    const value = (axis: number): number => 1 + 0.5 * Math.sin(track * 31 + key * 5 + axis);
    return [(CLIP_SECONDS * (key + jitter)) / (keys - 1), [value(0), value(1), value(2)]];
  });
}

/** Two looping animations, `first` and `second`, that both move every channel of every bone. */
export function loadClips(shape: ClipShape, version: GeckolibVersion): BakedAnimations {
  const content = ([x, y, z]: Key[1], channel: string): unknown => {
    if (!shape.isRich) return [x, y, z];
    if (channel === 'rotation') return [`${x} + math.sin(query.anim_time * 360) * 20`, y, z];
    return { vector: [x, y, z], easing: 'easeInOutSine' };
  };
  const boneOf = (bone: number, seed: number): unknown =>
    Object.fromEntries(
      CHANNELS.map((channel, order) => {
        const keys = keysOf(shape, seed + 3 * bone + order);
        return [
          channel,
          Object.fromEntries(
            keys.map(([seconds, value]) => [seconds.toFixed(4), content(value, channel)]),
          ),
        ];
      }),
    );
  const animation = (seed: number): unknown => ({
    loop: true,
    animation_length: CLIP_SECONDS,
    bones: Object.fromEntries(
      Array.from({ length: shape.bones }, (_, bone) => [`bone${bone}`, boneOf(bone, seed)]),
    ),
  });
  const file = {
    format_version: '1.8.0',
    animations: { first: animation(0), second: animation(1000) },
  };
  return loadAnimations(JSON.stringify(file), { version }).value!;
}

/** The animation `first`, playing in three.js. It has rotations as quaternions, as its loaders do. */
export function createMixer(shape: ClipShape): {
  mixer: THREE.AnimationMixer;
  root: THREE.Object3D;
} {
  const root = new THREE.Object3D();
  const tracks = Array.from({ length: shape.bones }, (_, bone) => {
    const name = `bone${bone}`;
    root.add(Object.assign(new THREE.Bone(), { name }));
    return CHANNELS.map((channel, order) => {
      const keys = keysOf(shape, 3 * bone + order);
      const times = keys.map(([seconds]) => seconds);
      if (channel !== 'rotation') {
        return new THREE.VectorKeyframeTrack(
          `${name}.${channel}`,
          times,
          keys.flatMap(([, value]) => value),
        );
      }
      const turns = keys.flatMap(([, degrees]) => {
        const [x, y, z] = degrees.map(THREE.MathUtils.degToRad);
        return new THREE.Quaternion().setFromEuler(new THREE.Euler(x, y, z)).toArray();
      });
      return new THREE.QuaternionKeyframeTrack(`${name}.quaternion`, times, turns);
    });
  });
  const mixer = new THREE.AnimationMixer(root);
  mixer.clipAction(new THREE.AnimationClip('first', CLIP_SECONDS, tracks.flat())).play();
  return { mixer, root };
}
