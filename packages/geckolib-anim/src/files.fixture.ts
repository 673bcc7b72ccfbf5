import { loadAnimations, loadModel, type GeckolibVersion, type Pose } from './index.js';

export function animationFile(animations: unknown) {
  return JSON.stringify({ format_version: '1.8.0', animations }, null, 1);
}

export function modelFile(bones: unknown[]) {
  const description = { texture_width: 64, texture_height: 32 };
  return JSON.stringify({
    format_version: '1.12.0',
    'minecraft:geometry': [{ description, bones }],
  });
}

export function animationsOf(animations: unknown, version: GeckolibVersion = '4.9.2') {
  return loadAnimations(animationFile(animations), { version }).value!;
}

export function geometryOf(bones: unknown[], version: GeckolibVersion = '4.9.2') {
  return loadModel(modelFile(bones), { version }).value!;
}

/** An animation `a` that has one channel of the bone `b`. */
export function withChannel(channel: string, keyframes: unknown) {
  return { a: { animation_length: 2, bones: { b: { [channel]: keyframes } } } };
}

const slide = (from: number, to: number) => ({
  body: { position: { '0.0': [from, 0, 0], '0.5': [to, 0, 0] } },
});

/** Each lasts 10 ticks, and moves the body one pixel a tick along x. */
export const CREATURE = {
  walk: { loop: true, animation_length: 0.5, bones: slide(0, 10) },
  bite: {
    animation_length: 0.5,
    bones: slide(100, 110),
    sound_effects: { '0.25': { effect: 'snap' } },
  },
  nod: { loop: true, animation_length: 0.5, bones: { body: { rotation: [30, 0, 0] } } },
};

/** The body's x in a frame at each of the ticks. */
export function positionsAt(entity: { render(age: number): Pose }, ticks: number[]) {
  return ticks.map((tick) => Number(entity.render(tick).getBone('body')!.position[0].toFixed(3)));
}

export function ticksFrom(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
