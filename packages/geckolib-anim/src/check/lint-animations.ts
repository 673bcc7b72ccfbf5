import {
  countOf,
  didYouMean,
  getMember,
  jsonAsText,
  suggestName,
  type JsonNode,
} from '@modspec/core';
import { CHANNELS, type Animation, type BakedAnimations } from '../files/animation.js';
import type { GameFile } from '../files/game-file.js';
import { entriesOf } from '../files/json.js';
import type { Location } from '../files/location.js';
import { IGNORED_SETTINGS } from '../files/read-animation.js';
import type { BakedGeoModel } from '../model/model.js';
import { ENDLESS } from '../units.js';
import { isPastTheEnd, lintKeyframes } from './lint-keyframes.js';

const LOOP_NAMES = ['true', 'false', 'loop', 'play_once', 'hold_on_last_frame'];
const EFFECT_KEYS = ['sound_effects', 'particle_effects', 'timeline'];
const ANIMATION_KEYS = ['animation_length', 'loop', 'bones', ...EFFECT_KEYS];
const MOST_BONES_NAMED = 5;

/** Finds what loads, but may not do what its author meant. */
export function lintAnimations(
  file: GameFile,
  root: JsonNode,
  { animations }: BakedAnimations,
  geometry: BakedGeoModel | undefined,
): void {
  const all = getMember(root, 'animations');
  lintRepeatedKeys(file, all, (animation) => ({ animation }));
  for (const animation of animations.values()) {
    const node = getMember(all, animation.name)!;
    lintSettings(file, animation, node);
    lintBones(file, animation, getMember(node, 'bones'));
  }
  if (geometry) lintMissingBones(file, [...animations.values()], geometry);
}

function lintSettings(file: GameFile, animation: Animation, node: JsonNode): void {
  const location = { animation: animation.name };
  lintMisspeltKeys(file, location, node, ANIMATION_KEYS);
  const loop = getMember(node, 'loop');
  if (loop && !LOOP_NAMES.includes(jsonAsText(loop) ?? '')) {
    const message = 'this is no loop type, so it plays once unless a mod adds the name.';
    file.reportIn(location, 'unknown-loop', loop, {
      message,
      hint: 'Write true, false or "hold_on_last_frame".',
    });
  }
  for (const entry of entriesOf(node).filter(({ key }) => IGNORED_SETTINGS.includes(key))) {
    file.reportIn(location, 'ignored-setting', entry, {
      message: `"${entry.key}" has no effect.`,
      cause: entry.key,
    });
  }
  if (!getMember(node, 'animation_length')) {
    const effect = animation.lengthTicks === ENDLESS ? 'never ends' : 'ends with its last keyframe';
    file.reportIn(location, 'no-length', node, {
      message: `without "animation_length" it ${effect}.`,
      cause: effect,
    });
  }
  for (const key of EFFECT_KEYS) {
    const effects = getMember(node, key);
    lintRepeatedKeys(file, effects, (time) => ({ ...location, time }));
    for (const entry of entriesOf(effects).filter((each) =>
      isPastTheEnd(Number(each.key), animation),
    )) {
      const message = `this entry of "${key}" lies after the end.`;
      file.reportIn({ ...location, time: entry.key }, 'past-the-end', entry, {
        message,
        cause: 'effect',
      });
    }
  }
}

function lintBones(file: GameFile, animation: Animation, bonesNode: JsonNode | undefined): void {
  lintRepeatedKeys(file, bonesNode, (bone) => ({ animation: animation.name, bone }));
  for (const bone of animation.bones) {
    const node = getMember(bonesNode, bone.name);
    const location = { animation: animation.name, bone: bone.name };
    lintMisspeltKeys(file, location, node, CHANNELS);
    const relativeTo = getMember(node, 'relative_to');
    if (relativeTo) {
      const message =
        '"relative_to" has no effect, and as an object makes GeckoLib 5 skip the file.';
      file.reportIn(location, 'ignored-setting', relativeTo, { message, cause: 'relative_to' });
    }
    for (const channel of CHANNELS) {
      lintRepeatedKeys(file, getMember(node, channel), (time) => ({ ...location, channel, time }));
      lintKeyframes(file, animation, bone, channel);
    }
  }
}

function lintMisspeltKeys(
  file: GameFile,
  location: Location,
  node: JsonNode | undefined,
  known: readonly string[],
): void {
  for (const entry of entriesOf(node)) {
    const hint = known.includes(entry.key) ? undefined : didYouMean(entry.key, known);
    if (hint === undefined) continue;
    const message = `GeckoLib does not know "${entry.key}", and ignores it.`;
    file.reportIn(location, 'misspelt-key', entry, { message, hint, cause: entry.key });
  }
}

function lintRepeatedKeys(
  file: GameFile,
  node: JsonNode | undefined,
  locate: (key: string) => Location,
): void {
  for (const [key, { replaced, keyOffset }] of node?.type === 'object' ? node.members : []) {
    if (!replaced) continue;
    const finding = {
      message: 'this is written twice, and the earlier one is lost.',
      hint: 'Remove or rename one.',
    };
    file.reportIn(locate(key), 'repeated-key', { offset: keyOffset }, finding);
  }
}

function lintMissingBones(
  file: GameFile,
  animations: readonly Animation[],
  { bonesByName }: BakedGeoModel,
): void {
  const missing = animations.flatMap(({ name: animation, bones }) =>
    bones.filter(({ name }) => !bonesByName.has(name)).map((bone) => ({ animation, bone })),
  );
  const [first] = missing;
  if (!first) return;
  const [name = '', ...others] = new Set(missing.map(({ bone }) => bone.name));
  const named = others.slice(0, MOST_BONES_NAMED).map((other) => `"${other}"`);
  if (others.length > named.length) named.push(countOf(others.length - named.length, 'other'));
  const meant = suggestName(name, bonesByName.keys());
  file.reportIn({ animation: first.animation, bone: name }, 'missing-bone', first.bone, {
    message: `the model has no such bone, so it is skipped.${named.length > 0 ? ` It also lacks ${named.join(', ')}.` : ''}`,
    hint:
      meant === undefined
        ? 'Rename the bone, or remove its keyframes.'
        : `Did you mean "${meant}"?`,
  });
}
