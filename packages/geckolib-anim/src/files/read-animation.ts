import { getMember, jsonAsText, type JsonNode, type JsonNodeOf } from '@modspec/core';
import { ENDLESS, TICKS_PER_SECOND } from '../units.js';
import { CHANNELS } from './animation.js';
import type { Animation, BoneAnimation, Channel, Keyframe, LoopType } from './animation.js';
import type { AnimationReader } from './animation-reader.js';
import { asNumber, asObject, entriesOf, Fault, optional, wrongType } from './json.js';
import { readSecondMarkers, readTickMarkers } from './markers.js';
import { FILE_RULES } from './rules.js';
import { readSecondChannel } from './second-channel.js';
import { readTickChannel } from './tick-channel.js';

/** Bedrock's settings, none of which has an effect in any version. */
export const IGNORED_SETTINGS = [
  'anim_time_update',
  'blend_weight',
  'start_delay',
  'loop_delay',
  'override_previous_animation',
];

type Parent = JsonNodeOf<'object'>;
type Content = Omit<Animation, 'name' | 'loop' | 'version' | 'molang'>;

/** @throws Fault */
export function readAnimation(reader: AnimationReader, node: JsonNode): Animation {
  const { file, molang, location } = reader;
  const parent = asObject(node, 'The animation');
  const read = FILE_RULES[file.version].loader === 'ticks' ? readInTicks : readInSeconds;
  const loop = readLoop(getMember(parent, 'loop'));
  return { name: location.animation, loop, ...read(reader, parent), version: file.version, molang };
}

function readInTicks(reader: AnimationReader, parent: Parent): Content {
  const written = optional(parent, 'animation_length', asNumber);
  let longest = 0;
  const bones = readBones(reader, parent, (node) => {
    const keyframes = readOrEmpty(reader, node);
    const ticks = keyframes.reduce((sum, { lengthTicks }) => sum + lengthTicks, 0);
    longest = Math.max(longest, ticks);
    return keyframes;
  });
  // The game marks an absent length with -1 tick.
  const given = written === undefined ? -1 : written * TICKS_PER_SECOND;
  const lengthTicks = given === -1 ? longest || ENDLESS : given;
  const lengthSeconds = lengthTicks === ENDLESS ? ENDLESS : lengthTicks / TICKS_PER_SECOND;
  return { lengthSeconds, lengthTicks, bones, ...readTickMarkers(reader, parent) };
}

function readOrEmpty(reader: AnimationReader, node: JsonNode): Keyframe[] {
  try {
    return readTickChannel(reader, node);
  } catch (error) {
    const { faultEmptiesChannel } = FILE_RULES[reader.file.version];
    if (!(error instanceof Fault) || !faultEmptiesChannel) throw error;
    const what = `the whole channel is silently lost. ${error.message}`;
    reader.warn('emptied-channel', error, what, error.hint);
    return [];
  }
}

function readInSeconds(reader: AnimationReader, parent: Parent): Content {
  const written = optional(parent, 'animation_length', asNumber);
  for (const key of IGNORED_SETTINGS) optional(parent, key, requireScalar);
  for (const bone of entriesOf(getMember(parent, 'bones'))) {
    reader.location = { animation: reader.location.animation, bone: bone.key };
    if (bone.node.type === 'object') optional(bone.node, 'relative_to', requireScalar);
  }
  let latest = 0;
  const bones = readBones(reader, parent, (node) => {
    const { keyframes, lastSeconds } = readSecondChannel(reader, node);
    latest = Math.max(latest, lastSeconds);
    return keyframes;
  });
  const lengthSeconds = written === undefined ? latest || ENDLESS : Math.fround(written);
  const lengthTicks = lengthSeconds === ENDLESS ? ENDLESS : lengthSeconds * TICKS_PER_SECOND;
  return { lengthSeconds, lengthTicks, bones, ...readSecondMarkers(reader, parent) };
}

function requireScalar(node: JsonNode, what: string): void {
  if (jsonAsText(node) !== undefined) return;
  throw wrongType(node, what, 'a single value', 'Remove it: it has no effect in GeckoLib.');
}

function readBones(
  reader: AnimationReader,
  parent: Parent,
  readChannel: (node: JsonNode) => Keyframe[],
): BoneAnimation[] {
  const { animation } = reader.location;
  return entriesOf(optional(parent, 'bones', asObject)).map(({ key: bone, node, offset }) => {
    reader.location = { animation, bone };
    const channels: Record<Channel, Keyframe[]> = { rotation: [], position: [], scale: [] };
    const { members } = asObject(node, 'The bone');
    for (const channel of CHANNELS) {
      reader.location = { animation, bone, channel };
      const member = members.get(channel);
      if (member) channels[channel] = readChannel(member.value);
    }
    return { name: bone, offset, ...channels };
  });
}

function readLoop(node: JsonNode | undefined): LoopType {
  const text = jsonAsText(node);
  if (text === 'true' || text === 'loop') return 'loop';
  return text === 'hold_on_last_frame' ? text : 'play_once';
}
