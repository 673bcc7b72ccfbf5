// How GeckoLib 5 reads a channel.
import { getMember, jsonAsText, type JsonNode } from '@modspec/core';
import { parseNumberLiteral } from '../molang/number-literal.js';
import type { Keyframe, KeyframeValue } from './animation.js';
import { linkKeyframes, type AnimationReader, type KeyframeDraft } from './animation-reader.js';
import { asList, entriesOf, Fault, optional, wrongType, type Entry } from './json.js';

/** How far `pre` and `post` lie from their time, and how close times are that count as one. */
export const EPSILON_SECONDS = Math.fround(0.00001);

export interface SecondChannel {
  readonly keyframes: Keyframe[];
  /** Its largest time as written, which `post` does not move. */
  readonly lastSeconds: number;
}

const NO_KEYFRAMES: SecondChannel = { keyframes: [], lastSeconds: 0 };

export function readSecondChannel(reader: AnimationReader, node: JsonNode): SecondChannel {
  if (node.type === 'null') return NO_KEYFRAMES;
  const isMap = node.type === 'object' && !node.members.has('vector');
  const entries = isMap ? readTimes(reader, node) : new Map([[0, { key: '0', node, offset: 0 }]]);
  const drafts: KeyframeDraft[][] = [];
  let lastSeconds = 0;
  let isSorted = true;
  for (const [seconds, entry] of entries) {
    if (isMap) reader.moveToTime(entry.key);
    drafts.push(readKeyframe(reader, seconds, entry.node));
    if (seconds < lastSeconds && isSorted) {
      const what = 'the times are out of order or negative, so the whole channel is silently lost.';
      reader.warn('emptied-channel', entry, what, 'Sort the keyframes by time.');
      isSorted = false;
    }
    lastSeconds = seconds;
  }
  if (!isSorted) return NO_KEYFRAMES;
  const all = drafts.flat();
  const eased =
    entries.size > 1 ? all : all.map((each) => ({ ...each, easing: 'linear' as const }));
  return { keyframes: linkKeyframes(eased), lastSeconds };
}

/** Equal times keep the first position and the last value. */
function readTimes(reader: AnimationReader, node: JsonNode): Map<number, Entry> {
  const byTime = new Map<number, Entry>();
  for (const entry of entriesOf(node)) {
    const seconds = parseNumberLiteral(entry.key);
    if (seconds === undefined) {
      reader.moveToTime(entry.key);
      throw new Fault(
        entry,
        `"${entry.key}" is no time.`,
        'Write a time like "0.5", or move the key.',
      );
    }
    byTime.set(seconds, entry);
  }
  if (byTime.size === 0) throw new Fault(node, 'The channel is empty.', 'Remove it.');
  return byTime;
}

function readKeyframe(reader: AnimationReader, seconds: number, node: JsonNode): KeyframeDraft[] {
  if (node.type !== 'object') return [draft(reader, seconds, node)];
  const [pre, vector, post] = ['pre', 'vector', 'post'].map((key) => getMember(node, key));
  const easingNode = getMember(node, 'lerp_mode') ?? getMember(node, 'easing');
  const argumentNodes = optional(node, 'easingArgs', asList) ?? [];

  const drafts = pre ? readKeyframe(reader, seconds - EPSILON_SECONDS, pre) : [];
  if (vector) {
    const keyframe = draft(reader, seconds, vector);
    const args = argumentNodes.map((item) => readValue(reader, item));
    drafts.push({ ...keyframe, easing: reader.readEasing(easingNode), args });
  } else if (easingNode && jsonAsText(easingNode) !== 'linear') {
    const what = `"${jsonAsText(easingNode)}" has no effect on "pre" or "post", so the keyframe is linear.`;
    reader.warn('ignored-easing', easingNode, what, 'Write "vector" in place of "post".');
  }
  return post ? drafts.concat(readKeyframe(reader, seconds + EPSILON_SECONDS, post)) : drafts;
}

function draft(reader: AnimationReader, seconds: number, vector: JsonNode): KeyframeDraft {
  const items = vector.type === 'array' ? vector.items : [vector];
  if (items.length !== 1 && items.length !== 3) {
    throw new Fault(vector, `The vector has ${items.length} values, but must have 1 or 3.`);
  }
  const value = reader.toVector((axis) => readValue(reader, items[axis] ?? items[0]!));
  return { seconds, value, easing: 'linear', args: [], offset: vector.offset };
}

/** Faults in values wait, as one in the structure further on would lose the whole file. */
function readValue(reader: AnimationReader, node: JsonNode): KeyframeValue {
  if (node.type === 'number') return node.value;
  if (node.type !== 'string') {
    const fault = wrongType(node, 'A value', 'a number or a string');
    if (node.type !== 'null') throw fault;
    reader.defer(fault);
    return 0;
  }
  try {
    const expression = reader.compile(node.value, node);
    return expression.constant ?? expression;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    reader.defer(error);
    return 0;
  }
}
