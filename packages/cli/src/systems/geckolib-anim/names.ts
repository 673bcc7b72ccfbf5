import { didYouMean, ModspecError, suggestName } from '@modspec/core';
import type { BakedAnimations, LoopType } from '@modspec/geckolib-anim';
import type { Stage } from '@modspec/geckolib-anim/v4';

const LOOP_TYPES = new Map<string, LoopType>([
  ['once', 'play_once'],
  ['loop', 'loop'],
  ['hold', 'hold_on_last_frame'],
]);

/** A name, or a name with a loop type after a colon. */
export function readStage(written: string, { animations, dropped }: BakedAnimations): Stage {
  const known = [...animations.keys(), ...dropped.keys()];
  if (known.includes(written)) return { name: written, loop: undefined };
  const [, stem = written, suffix = ''] = /^(.*):(once|loop|hold)$/.exec(written) ?? [];
  if (known.includes(stem)) return { name: stem, loop: LOOP_TYPES.get(suffix) };
  const meant = known.find((name) => name.endsWith(`.${stem}`)) ?? suggestName(stem, known);
  const hint = meant ? `Did you mean "${meant}"?` : '`modspec anim info` lists them.';
  throw new ModspecError('unknown-animation', `The file has no animation "${stem}".`, { hint });
}

export function findBone(written: string, bones: readonly { readonly name: string }[]): string {
  const known = bones.map(({ name }) => name);
  if (known.includes(written)) return written;
  throw new ModspecError('unknown-bone', `There is no bone "${written}".`, {
    hint: didYouMean(written, known),
  });
}
