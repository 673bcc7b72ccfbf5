import { ModspecError } from '@modspec/core';
import type { BoneTransform, Vector3 } from '@modspec/geckolib-anim';
import type { TriggerResult } from '@modspec/geckolib-anim/v4';
import type { Player } from './player.js';

/** Without a name, it stops the trigger. */
export interface Cue {
  readonly name?: string;
  readonly tick: number;
}

export type TraceEvent =
  | { readonly type: 'sound' | 'particle' | 'instruction'; readonly value: string }
  | { readonly type: 'trigger' | 'stop'; readonly value: string; readonly result: TriggerResult };

export interface TraceFrame {
  readonly tick: number;
  readonly state: string;
  readonly transitioning: boolean;
  readonly animation: string | null;
  readonly animationTick: number;
  /** Rotations are in degrees, with the signs of the file. */
  readonly bones: ReadonlyMap<string, BoneTransform>;
  readonly events: readonly TraceEvent[];
}

export interface Trace {
  readonly frames: readonly TraceFrame[];
  /** What the game would have thrown, in the frame after the last. */
  readonly crash?: { readonly tick: number; readonly code: string; readonly message: string };
}

export function trace(
  player: Player,
  ticks: readonly number[],
  cues: readonly Cue[],
  boneNames: readonly string[],
): Trace {
  const { controller } = player;
  const frames: TraceFrame[] = [];
  const waiting = cues.toSorted((left, right) => left.tick - right.tick);
  const events: TraceEvent[] = [];
  player.events.on('sound', ({ marker }) => events.push({ type: 'sound', value: marker.effect }));
  player.events.on('particle', ({ marker }) =>
    events.push({ type: 'particle', value: marker.effect }),
  );
  player.events.on('instruction', ({ marker }) =>
    events.push({ type: 'instruction', value: marker.text }),
  );

  for (const tick of ticks) {
    while (waiting[0] && waiting[0].tick <= tick) {
      const { name, tick: at } = waiting.shift()!;
      events.push({
        type: name ? 'trigger' : 'stop',
        value: name ?? '',
        result: player.trigger(name, at),
      });
    }
    try {
      const pose = player.render(tick);
      frames.push({
        tick,
        state: controller.state,
        transitioning: controller.isTransitioning ?? /^transitioning$/i.test(controller.state),
        animation: controller.currentAnimation?.name ?? null,
        animationTick: controller.animationTick,
        bones: new Map(boneNames.map((name) => [name, inFileUnits(pose.getBone(name)!)])),
        events: events.splice(0),
      });
    } catch (error) {
      if (!(error instanceof ModspecError) || error.code === 'limit-exceeded') throw error;
      return { frames, crash: { tick, code: error.code, message: error.message } };
    }
  }
  return { frames };
}

function inFileUnits({ rotation: [x, y, z], position, scale }: BoneTransform): BoneTransform {
  const degrees = (radians: number): number => (radians * 180) / Math.PI + 0;
  const rotation: Vector3 = [degrees(-x), degrees(-y), degrees(z)];
  return { rotation, position, scale };
}
