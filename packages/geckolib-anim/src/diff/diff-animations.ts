import { ModspecError, type LimitOptions } from '@modspec/core';
import {
  CHANNELS,
  type Animation,
  type BakedAnimations,
  type Channel,
} from '../files/animation.js';
import type { FileContent } from '../files/game-file.js';
import { loadAnimations } from '../files/load-animations.js';
import type { GeckolibVersion } from '../version.js';
import { compareChannel, type ChannelDifference } from './compare-channel.js';

export interface DiffOptions extends LimitOptions {
  readonly from: GeckolibVersion;
  readonly to: GeckolibVersion;
  /** The name that errors give. */
  readonly file?: string;
}

export type AnimationChange = { readonly animation: string } & (
  | { readonly type: 'dropped'; readonly reason: string }
  /** It loads now, and did not before. */
  | { readonly type: 'restored' }
  /** In seconds. */
  | { readonly type: 'length'; readonly from: number; readonly to: number }
  | {
      readonly type: 'instruction';
      readonly seconds: number;
      readonly from: string;
      readonly to: string;
    }
  | ({
      readonly type: 'channel';
      readonly bone: string;
      readonly channel: Channel;
    } & ChannelDifference)
);

export interface AnimationDiff {
  /** Why a version loses the whole file, for each of the two that does. */
  readonly lost: { readonly from?: string; readonly to?: string };
  readonly changes: readonly AnimationChange[];
  /** The animations that both versions load, and that look the same. */
  readonly unchanged: readonly string[];
}

/** A length that changes by less than this is not noticed. */
const VISIBLE_SECONDS = 0.01;

/**
 * What another version of GeckoLib would drop or visibly change in an animation file. Queries other
 * than `anim_time` read 0. The behaviour of controllers is not compared.
 * @throws ModspecError `limit-exceeded`
 */
export function diffAnimations(content: FileContent, options: DiffOptions): AnimationDiff {
  const [before, after] = [
    load(content, options.from, options),
    load(content, options.to, options),
  ];
  const changes: AnimationChange[][] = [];
  const unchanged: string[] = [];
  for (const [name, old] of before.value?.animations ?? []) {
    const current = after.value?.animations.get(name);
    const reason = after.value?.dropped.get(name) ?? 'The whole file is lost.';
    const found = current
      ? compare(old, current)
      : [{ animation: name, type: 'dropped', reason } as const];
    if (found.length === 0) unchanged.push(name);
    changes.push(found);
  }
  for (const name of after.value?.animations.keys() ?? []) {
    if (!before.value?.animations.has(name)) changes.push([{ animation: name, type: 'restored' }]);
  }
  const lost = { ...(before.loss && { from: before.loss }), ...(after.loss && { to: after.loss }) };
  return { lost, changes: changes.flat(), unchanged };
}

function load(
  content: FileContent,
  version: GeckolibVersion,
  { file, limits }: DiffOptions,
): { value?: BakedAnimations; loss?: string } {
  const { value, diagnostics } = loadAnimations(content, { version, file, limits });
  if (value) return { value };
  const cause = diagnostics[0]!;
  if (cause.code !== 'core/limit-exceeded') return { loss: `Line ${cause.line}: ${cause.message}` };
  throw new ModspecError('limit-exceeded', cause.message, { place: cause, hint: cause.hint });
}

function compare(before: Animation, after: Animation): AnimationChange[] {
  const animation = before.name;
  const changes: AnimationChange[] = [];
  if (Math.abs(before.lengthSeconds - after.lengthSeconds) > VISIBLE_SECONDS) {
    changes.push({
      animation,
      type: 'length',
      from: before.lengthSeconds,
      to: after.lengthSeconds,
    });
  }
  const texts = ({ instructions }: Animation): Map<number, string> =>
    new Map(instructions.map(({ seconds, text }) => [seconds, text]));
  const textsAfter = texts(after);
  for (const [seconds, from] of texts(before)) {
    const to = textsAfter.get(seconds) ?? from;
    if (to !== from) changes.push({ animation, type: 'instruction', seconds, from, to });
  }
  for (const [index, bone] of before.bones.entries()) {
    const sides = [
      { animation: before, bone },
      { animation: after, bone: after.bones[index]! },
    ] as const;
    for (const channel of CHANNELS) {
      const difference = compareChannel(...sides, channel);
      if (difference)
        changes.push({ animation, type: 'channel', bone: bone.name, channel, ...difference });
    }
  }
  return changes;
}
