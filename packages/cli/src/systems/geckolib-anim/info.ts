import { countOf, type Diagnostic, type SourceText } from '@modspec/core';
import { CHANNELS, loadAnimations, loadModel } from '@modspec/geckolib-anim';
import type { Animation, Bone, GeckolibVersion, LoadOptions } from '@modspec/geckolib-anim';
import type { Context, ExitCode } from '../../context.js';
import { table } from '../../output/layout.js';
import { bold, red } from '../../output/style.js';
import { formatLength } from './format.js';
import { chooseVersion, isModel, noteDiagnostics, readFile } from './open-file.js';

interface InfoFlags {
  readonly geckolib?: GeckolibVersion;
  readonly json?: boolean;
}

interface Description {
  readonly json: object;
  /** Undefined if the file does not load. */
  readonly text: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

const DEEPEST_INDENT = 20;

export function run(context: Context, file: string, flags: InfoFlags): ExitCode {
  const { output, limits } = context;
  const source = readFile(context, file);
  const version = chooseVersion(context, file, flags.geckolib);
  const describe = isModel(source) ? describeModel : describeAnimations;
  const { json, text, diagnostics } = describe(source, { version, limits });
  if (flags.json) {
    output.json({ version, ...json, diagnostics });
  } else {
    noteDiagnostics(
      context,
      source,
      diagnostics.filter(({ severity }) => severity !== 'info'),
    );
    if (text !== undefined) output.line(text);
  }
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}

function describeAnimations(source: SourceText, options: LoadOptions): Description {
  const { value, diagnostics } = loadAnimations(source, options);
  const animations = [...(value?.animations.values() ?? [])].map(summarize);
  const dropped = [...(value?.dropped ?? [])].map(([name, reason]) => ({ name, reason }));
  const rows = [
    ['animation', 'length', 'loop', 'bones', 'keyframes', 'Molang', 'events'].map(bold),
    ...animations.map(({ name, seconds, loop, bones, keyframes, expressions, events }) => [
      name,
      formatLength(seconds ?? Number.MAX_VALUE),
      loop,
      ...[bones.length, keyframes, expressions, events.length].map(String),
    ]),
    ...dropped.map(({ name }) => [name, red('dropped')]),
  ];
  const text = value && table(rows, { alignRight: [1, 3, 4, 5, 6] });
  return { json: { kind: 'animations', animations, dropped }, text, diagnostics };
}

interface Summary extends Pick<Animation, 'name' | 'loop'> {
  /** Null if it never ends. */
  readonly seconds: number | null;
  readonly bones: readonly string[];
  readonly keyframes: number;
  readonly expressions: number;
  readonly events: readonly { type: string; seconds: number; value: string }[];
}

function summarize({
  name,
  lengthSeconds,
  loop,
  bones,
  sounds,
  particles,
  instructions,
}: Animation): Summary {
  const keyframes = bones.flatMap((bone) => CHANNELS.flatMap((channel) => bone[channel]));
  return {
    name,
    seconds: lengthSeconds === Number.MAX_VALUE ? null : lengthSeconds,
    loop,
    bones: bones.map((bone) => bone.name),
    keyframes: keyframes.length,
    expressions: keyframes.flatMap(({ value }) => value).filter((each) => typeof each !== 'number')
      .length,
    events: [
      ...sounds.map(({ seconds, effect }) => ({ type: 'sound', seconds, value: effect })),
      ...particles.map(({ seconds, effect }) => ({ type: 'particle', seconds, value: effect })),
      ...instructions.map(({ seconds, text }) => ({ type: 'instruction', seconds, value: text })),
    ],
  };
}

function describeModel(source: SourceText, options: LoadOptions): Description {
  const { value, diagnostics } = loadModel(source, options);
  const { textureSize = null, bones = [] } = value ?? {};
  const indents = new Map<Bone | undefined, number>();
  for (const bone of bones)
    indents.set(bone, Math.min((indents.get(bone.parent) ?? -1) + 1, DEEPEST_INDENT));
  const rows = bones.map((bone) => [
    '  '.repeat(indents.get(bone) ?? 0) + bone.name,
    String(bone.cubes.length),
    bone.hidden ? 'hidden' : '',
  ]);
  const texture = textureSize ? `a texture of ${textureSize.join(' by ')}` : 'no texture size';
  const tree = table([['bone', 'cubes'].map(bold), ...rows], { alignRight: [1] });
  const listed = bones.map(({ name, parent, cubes, hidden }) => ({
    name,
    parent: parent?.name ?? null,
    cubes: cubes.length,
    hidden,
  }));
  const text = value && `${tree}\n\n${countOf(bones.length, 'bone')}, ${texture}.`;
  return { json: { kind: 'model', textureSize, bones: listed }, text, diagnostics };
}
