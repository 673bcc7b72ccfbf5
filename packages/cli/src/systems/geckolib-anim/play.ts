import { ModspecError, suggestName, type Diagnostic, type SourceText } from '@modspec/core';
import { loadAnimations, loadModel } from '@modspec/geckolib-anim';
import type { Animation, BakedAnimations, GeckolibVersion, LoopType } from '@modspec/geckolib-anim';
import type { Stage } from '@modspec/geckolib-anim/v4';
import type { Context, ExitCode } from '../../context.js';
import { red } from '../../output/style.js';
import { formatNumber } from './format.js';
import { chooseVersion, noteDiagnostics, readAnimationFile, readFile } from './open-file.js';
import type { TimedName } from './options.js';
import { createPlayer } from './player.js';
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

const LOOP_TYPES = new Map<string, LoopType>([
  ['once', 'play_once'],
  ['loop', 'loop'],
  ['hold', 'hold_on_last_frame'],
]);
const LONGEST_DEFAULT_TICKS = 200;
const TICKS_OF_ENDLESS = 20;
const MOST_FRAMES = 100_000;

export function run(
  context: Context,
  file: string,
  names: readonly string[],
  flags: PlayFlags,
): ExitCode {
  const { output, limits } = context;
  const source = readAnimationFile(context, file);
  const version = chooseVersion(context, file, flags.geckolib);
  const modelSource = flags.model === undefined ? undefined : readFile(context, flags.model);
  const model = modelSource && loadModel(modelSource, { version, limits });
  const geometry = model?.value;
  const { value: animations, diagnostics } = loadAnimations(source, { version, limits, geometry });
  if (modelSource && model && !geometry) return fail(context, modelSource, model.diagnostics);
  if (!animations) return fail(context, source, diagnostics);
  noteDiagnostics(
    context,
    source,
    diagnostics.filter(({ code }) => code.endsWith('/missing-bone')),
  );

  const chain = names.map((name) => readStage(name, animations));
  const triggers = new Map(flags.trigger?.map(({ name }) => [name, readStage(name, animations)]));
  const stages = [...chain, ...triggers.values()];
  const dropped = stages.map(({ name }) => animations.dropped.get(name)).find(Boolean);
  if (dropped)
    return fail(
      context,
      source,
      diagnostics.filter(({ message }) => message.startsWith(dropped)),
    );
  for (const [name, value] of flags.query ?? []) animations.molang.set(name, value);

  const find = ({ name }: Stage): Animation => animations.animations.get(name)!;
  const known =
    geometry?.bones ?? [...animations.animations.values()].flatMap(({ bones }) => bones);
  const boneNames = [...new Set(flags.bone)].map((name) => findBone(name, known));
  const cues = [...(flags.trigger ?? []), ...(flags.stopTrigger ?? []).map((tick) => ({ tick }))];
  const length = (stage: Stage): number => estimateTicks(find(stage), flags);
  const ends = cues.map((cue) => cue.tick + ('name' in cue ? length(triggers.get(cue.name)!) : 0));
  const whole =
    Math.max(
      chain.reduce((sum, stage) => sum + length(stage), 0),
      ...ends,
    ) +
    flags.transition +
    1;
  const ticks = frameTicks(
    flags.ticks ?? Math.min(Math.ceil(whole), LONGEST_DEFAULT_TICKS),
    flags.fps,
  );

  const player = createPlayer({
    animations,
    geometry,
    chain,
    triggers,
    speed: flags.speed,
    transitionTicks: flags.transition,
  });
  const traced = trace(player, ticks, cues, boneNames);
  if (flags.json) {
    output.json({ version, ...traced });
  } else {
    output.line(formatTrace(traced.frames, boneNames, stages.map(find)));
    const { crash } = traced;
    if (crash)
      output.line(
        `\n${red(`The game crashes at tick ${formatNumber(crash.tick)}.`)} ${crash.message}`,
      );
  }
  return traced.crash ? 1 : 0;
}

function fail(context: Context, source: SourceText, diagnostics: readonly Diagnostic[]): ExitCode {
  noteDiagnostics(context, source, diagnostics);
  return 1;
}

/** A name, or a name with a loop type after a colon. */
function readStage(written: string, { animations, dropped }: BakedAnimations): Stage {
  const known = [...animations.keys(), ...dropped.keys()];
  if (known.includes(written)) return { name: written, loop: undefined };
  const [, stem = written, suffix = ''] = /^(.*):(once|loop|hold)$/.exec(written) ?? [];
  if (known.includes(stem)) return { name: stem, loop: LOOP_TYPES.get(suffix) };
  const meant = known.find((name) => name.endsWith(`.${stem}`)) ?? suggestName(stem, known);
  const hint = meant ? `Did you mean ${meant}?` : '`modspec anim info` lists them.';
  throw new ModspecError('unknown-animation', `The file has no animation "${stem}".`, { hint });
}

function findBone(written: string, bones: readonly { readonly name: string }[]): string {
  const known = bones.map(({ name }) => name);
  if (known.includes(written)) return written;
  const meant = suggestName(written, known);
  throw new ModspecError('unknown-bone', `There is no bone "${written}".`, {
    hint: meant && `Did you mean ${meant}?`,
  });
}

function estimateTicks({ lengthTicks }: Animation, { transition, speed }: PlayFlags): number {
  const ticks = lengthTicks === Number.MAX_VALUE ? TICKS_OF_ENDLESS : Math.max(lengthTicks, 0);
  return (ticks + transition) / (speed > 0 ? speed : 1) + 1;
}

function frameTicks(lastTick: number, fps: number): number[] {
  const length = Math.floor((lastTick * fps) / 20) + 1;
  if (length <= MOST_FRAMES) return Array.from({ length }, (_, frame) => (frame * 20) / fps);
  throw new ModspecError('too-many-frames', `A trace has at most ${MOST_FRAMES} frames.`, {
    hint: 'Lower --ticks or --fps.',
  });
}
