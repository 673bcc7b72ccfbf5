// How GeckoLib 3 and 4 read a channel.
import { getMember, jsonAsText, type JsonNode, type JsonNodeOf } from '@modspec/core';
import { findEasingName, type EasingName } from '../easing/easings.js';
import { parseNumberLiteral } from '../molang/number-literal.js';
import type { Keyframe, KeyframeValue } from './animation.js';
import { linkKeyframes, type AnimationReader, type KeyframeDraft } from './animation-reader.js';
import { asList, entriesOf, Fault, optional, wrongType, type Entry } from './json.js';
import { FILE_RULES } from './rules.js';

const TIME_KEY = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** How long before its time a `pre` value is reached. */
const PRE_SECONDS = 0.001;
const USE_THREE_VALUES = 'Write all three values, as in [2, 2, 2].';

export function readTickChannel(reader: AnimationReader, node: JsonNode): Keyframe[] {
  const keyframes = linkKeyframes(readDrafts(reader, node));
  const [only, second] = keyframes;
  const losesEasing = only && !second && only.easing !== 'linear';
  return losesEasing ? [{ ...only, easing: 'linear', args: [] }] : keyframes;
}

function readDrafts(reader: AnimationReader, node: JsonNode): KeyframeDraft[] {
  if (node.type === 'number' || node.type === 'string') {
    return [draft(reader, 0, { type: 'array', items: [node, node, node], offset: node.offset })];
  }
  if (node.type === 'array' || getMember(node, 'vector')) return readKeyframe(reader, 0, node);
  if (node.type !== 'object') throw wrongType(node, 'The channel', 'a vector or a map of times');
  return entriesOf(node).flatMap((entry, index) => {
    reader.moveToTime(entry.key);
    return readKeyframe(reader, readTime(reader, entry, index), entry.node);
  });
}

function readTime(reader: AnimationReader, entry: Entry, index: number): number {
  const isNumber = TIME_KEY.test(entry.key);
  const seconds = isNumber ? Number(entry.key) : 0;
  const hint = isNumber
    ? 'Sort the keyframes by time.'
    : 'Write a time like "0.5", or move the key.';
  if (seconds === 0 && index > 0) {
    const subject = isNumber ? 'Time 0' : `"${entry.key}" is no time, so it counts as 0, which`;
    throw new Fault(entry, `${subject} is allowed only as the first keyframe.`, hint);
  }
  if (!isNumber) reader.warn('unsorted-times', entry, 'this is no time, so it counts as 0.', hint);
  return seconds;
}

function readKeyframe(reader: AnimationReader, seconds: number, node: JsonNode): KeyframeDraft[] {
  if (node.type === 'array') return [draft(reader, seconds, node)];
  if (node.type !== 'object') {
    throw wrongType(node, 'The keyframe', 'a list or an object', USE_THREE_VALUES);
  }
  const vector = getMember(node, 'vector');
  if (!vector) return readPreAndPost(reader, seconds, node);
  const keyframe = draft(reader, seconds, vector);
  const args = optional(node, 'easingArgs', asList)?.map(readArgument) ?? [];
  if (jsonAsText(getMember(node, 'lerp_mode')) === 'catmullrom' && !getMember(node, 'easing')) {
    const what = '"lerp_mode" has no effect beside "vector", so the keyframe is linear.';
    reader.warn('ignored-easing', node, what, 'Write "easing" in its place.');
  }
  return [{ ...keyframe, easing: readEasing(reader, getMember(node, 'easing')), args }];
}

function readPreAndPost(
  reader: AnimationReader,
  seconds: number,
  node: JsonNodeOf<'object'>,
): KeyframeDraft[] {
  const [pre, post] = [getMember(node, 'pre'), getMember(node, 'post')];
  if (!pre && !post) throw new Fault(node, 'The keyframe has no "vector", "pre" or "post".');
  if (!FILE_RULES[reader.file.version].readsBedrockKeyframes) {
    throw new Fault(node, 'This version knows no "pre" and "post".', 'Write "vector".');
  }
  const drafts: KeyframeDraft[] = [];
  if (pre) drafts.push(draft(reader, seconds === 0 ? 0 : seconds - PRE_SECONDS, unwrap(pre)));
  if (post) {
    const easing = reader.readEasing(getMember(node, 'lerp_mode'));
    drafts.push({ ...draft(reader, seconds, unwrap(post)), easing });
  }
  const ignored = [node, pre, post].map((each) => getMember(each, 'easing')).find(Boolean);
  if (ignored && jsonAsText(ignored) !== 'linear') {
    const what = '"easing" has no effect on a keyframe with "pre" or "post".';
    reader.warn(
      'ignored-easing',
      ignored,
      what,
      'Use a plain keyframe with "vector" and "easing".',
    );
  }
  return drafts;
}

function unwrap(node: JsonNode): JsonNode {
  return getMember(node, 'vector') ?? getMember(node, 'pre') ?? getMember(node, 'post') ?? node;
}

function draft(reader: AnimationReader, seconds: number, vector: JsonNode): KeyframeDraft {
  if (vector.type !== 'array') throw wrongType(vector, 'The vector', 'a list', USE_THREE_VALUES);
  const { items, offset } = vector;
  if (items.length < 3) {
    throw new Fault(vector, `The vector has ${items.length} of its 3 values.`, USE_THREE_VALUES);
  }
  const value = reader.toVector((axis) => readValue(reader, items[axis]!));
  return { seconds, value, easing: 'linear', args: [], offset };
}

function readValue(reader: AnimationReader, node: JsonNode): KeyframeValue {
  if (node.type === 'number') return node.value;
  if (node.type === 'string') {
    const expression = reader.compile(node.value, node);
    return expression.syntax.type === 'number' ? expression.syntax.value : expression;
  }
  if (FILE_RULES[reader.file.version].zeroesOddItems) return 0;
  throw wrongType(node, 'A value', 'a number or a string');
}

function readArgument(node: JsonNode): number {
  const value = parseNumberLiteral(jsonAsText(node) ?? '');
  if (value !== undefined) return value;
  throw new Fault(node, '"easingArgs" may hold only numbers.');
}

function readEasing(reader: AnimationReader, node: JsonNode | undefined): EasingName {
  if (!node || FILE_RULES[reader.file.version].readsBedrockKeyframes)
    return reader.readEasing(node);
  // GeckoLib 3 capitalises the first letter, and then looks the name up exactly.
  const written = jsonAsText(node) ?? '';
  const name = findEasingName(written);
  if (written === 'NONE' || (name && name !== 'catmullrom' && name.slice(1) === written.slice(1))) {
    return name ?? 'linear';
  }
  const hint = name && name !== 'catmullrom' ? `Write ${name}.` : undefined;
  throw new Fault(node, `This version knows no easing "${written}".`, hint);
}
