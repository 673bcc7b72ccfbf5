import type { SourceText } from '@modspec/core';
import { loadAnimations, loadModel, type GeckolibVersion } from '@modspec/geckolib-anim';
import type { Context, ExitCode } from '../../context.js';
import { defaultTicks, frameTicks } from './frame-ticks.js';
import { findBone, readStage } from './names.js';
import { chooseVersion, noteDiagnostics, readAnimationFile, readFile } from './open-file.js';
import type { TimedName } from './options.js';
import { createPlayer, type Setup } from './player.js';
import { trace } from './trace.js';
import { formatTrace } from './trace-table.js';

interface PlayFlags {
  readonly geckolib?: GeckolibVersion;
  readonly bone?: readonly string[];
  readonly model?: string;
  readonly transition: number;
  readonly speed: number;
  readonly trigger?: readonly TimedName[];
  readonly stopTrigger?: readonly number[];
  readonly query?: readonly [string, number][];
  readonly ticks?: number;
  readonly fps: number;
  readonly json?: boolean;
}

export function run(
  context: Context,
  file: string,
  names: readonly string[],
  flags: PlayFlags,
): ExitCode {
  const setup = loadSetup(context, file, names, flags);
  if (!setup) return 1;
  const { animations, molang, version } = setup.animations;
  for (const [name, value] of flags.query ?? []) molang.set(name, value);

  const bones = setup.geometry?.bones ?? [...animations.values()].flatMap((each) => each.bones);
  const boneNames = [...new Set(flags.bone)].map((name) => findBone(name, bones));
  const cues = [...(flags.trigger ?? []), ...(flags.stopTrigger ?? []).map((tick) => ({ tick }))];
  const ticks = frameTicks(flags.ticks ?? defaultTicks(setup, cues), flags.fps);
  const traced = trace(createPlayer(setup), ticks, cues, boneNames);

  if (flags.json) {
    context.output.json({ version, ...traced });
  } else {
    const stages = [...setup.chain, ...setup.triggers.values()];
    const played = stages.map(({ name }) => animations.get(name)!);
    context.output.line(formatTrace(traced, boneNames, played));
  }
  return traced.crash ? 1 : 0;
}

/** Undefined, with the reason printed, if the game would not load something that is needed. */
function loadSetup(
  context: Context,
  file: string,
  names: readonly string[],
  flags: PlayFlags,
): Setup | undefined {
  const source = readAnimationFile(context, file);
  const options = { version: chooseVersion(context, file, flags.geckolib), limits: context.limits };
  let geometry: Setup['geometry'];
  if (flags.model !== undefined) {
    const modelSource = readFile(context, flags.model);
    const { value, diagnostics } = loadModel(modelSource, options);
    if (!value) {
      noteDiagnostics(context, modelSource, diagnostics);
      return undefined;
    }
    geometry = value;
  }
  const { value: animations, diagnostics } = loadAnimations(source, { ...options, geometry });
  if (!animations) {
    noteDiagnostics(context, source, diagnostics);
    return undefined;
  }

  noteUnusedQueries(context, source, flags.query ?? []);
  const chain = names.map((name) => readStage(name, animations));
  const triggers = new Map(flags.trigger?.map(({ name }) => [name, readStage(name, animations)]));
  const whyDropped = [...chain, ...triggers.values()].flatMap(
    ({ name }) => animations.dropped.get(name) ?? [],
  );
  const relevant = diagnostics.filter(
    ({ code, message }) =>
      code.endsWith('/missing-bone') || whyDropped.some((why) => message.startsWith(why)),
  );
  noteDiagnostics(context, source, relevant);
  if (whyDropped.length > 0) return undefined;
  const { speed, transition: transitionTicks } = flags;
  return { animations, geometry, chain, triggers, speed, transitionTicks };
}

/** Any name can be set, so a misspelt one would pass unnoticed. */
function noteUnusedQueries(
  { output }: Context,
  source: SourceText,
  queries: readonly [string, number][],
): void {
  const text = source.text.toLowerCase();
  for (const [name] of queries) {
    // Without its prefix, which the file may shorten to `q.`.
    const ending = name.slice(name.indexOf('.')).toLowerCase();
    if (!text.includes(ending)) output.note(`Nothing in the file reads ${name}.`);
  }
}
