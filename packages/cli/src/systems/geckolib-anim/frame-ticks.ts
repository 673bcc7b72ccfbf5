import { ModspecError } from '@modspec/core';
import type { Stage } from '@modspec/geckolib-anim/v4';
import type { Setup } from './player.js';
import type { Cue } from './trace.js';

const LONGEST_DEFAULT_TICKS = 200;
const TICKS_OF_ENDLESS = 20;
const MOST_FRAMES = 100_000;

/** Long enough for the chain and each trigger to play once, and to show what follows. */
export function defaultTicks(setup: Setup, cues: readonly Cue[]): number {
  const { chain, triggers, transitionTicks } = setup;
  const chainEnd = chain.reduce((sum, stage) => sum + ticksOf(stage, setup), 0);
  const cueEnds = cues.map(({ name, tick }) =>
    name === undefined ? tick : tick + ticksOf(triggers.get(name)!, setup),
  );
  const end = Math.max(chainEnd, ...cueEnds) + transitionTicks + 1;
  return Math.min(Math.ceil(end), LONGEST_DEFAULT_TICKS);
}

function ticksOf({ name }: Stage, { animations, transitionTicks, speed }: Setup): number {
  const { lengthTicks } = animations.animations.get(name)!;
  const ticks = lengthTicks === Number.MAX_VALUE ? TICKS_OF_ENDLESS : Math.max(lengthTicks, 0);
  return (ticks + transitionTicks) / (speed > 0 ? speed : 1) + 1;
}

export function frameTicks(lastTick: number, fps: number): number[] {
  const length = Math.floor((lastTick * fps) / 20) + 1;
  if (length <= MOST_FRAMES) return Array.from({ length }, (_, frame) => (frame * 20) / fps);
  throw new ModspecError('too-many-frames', `A trace has at most ${MOST_FRAMES} frames.`, {
    hint: 'Lower --ticks or --fps.',
  });
}
