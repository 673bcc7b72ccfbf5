import { GECKOLIB_VERSIONS } from '@modspec/geckolib-anim';
import { defineKind, errorCodeOf } from '@modspec/spec';
import { given, step, type Step } from './controller-schema.js';
import { createScene3 } from './scene-v3.js';
import { createScene4 } from './scene-v4.js';
import { createScene5 } from './scene-v5.js';
import { Script, type Controller, type Scene } from './script.js';

/** For each name, columns with an entry for each frame. */
type Columns = Map<string, Map<string, unknown[]>>;

interface Trace {
  readonly ids: unknown[];
  readonly controllers: Columns;
  readonly bones: Columns;
}

export const controller = defineKind({
  versions: GECKOLIB_VERSIONS,
  given,
  step,
  run(input) {
    const script = new Script(input);
    const trace: Trace = { ids: [], controllers: new Map(), bones: new Map() };
    try {
      const scene = createScene(script);
      for (const [index, each] of input.when.entries()) {
        if (each.render) renderFrames(script, scene, each, trace);
        else if (!perform(script, scene, each)) {
          input.reject(`version ${input.version} has no such step`, ['when', index]);
        }
      }
    } catch (error) {
      return { error: errorCodeOf(error), frame: script.frame };
    }
    const { ids, ...columns } = trace;
    return { ...(input.given.animatable === 'item' && { ids }), ...columns, events: script.events };
  },
});

function createScene(script: Script): Scene {
  const { version } = script.input;
  if (version === '3.1.40') return createScene3(script);
  return version === '5.5.3' ? createScene5(script) : createScene4(script, version);
}

function perform(script: Script, scene: Scene, each: Step): boolean {
  const controllerOf = (): Controller =>
    scene.controllersOf(each).find(({ name }) => name === (each.controller ?? name)) ??
    script.input.reject(`there is no controller "${each.controller ?? ''}"`);
  if (each.handler) script.handlers.set(controllerOf().name, each.handler);
  else if (each.facts) Object.assign(script.facts, each.facts);
  else if (each.paused !== undefined) script.paused = each.paused;
  else if (each.speed !== undefined) controllerOf().speed = each.speed;
  else if (each.transition !== undefined) controllerOf().transitionTicks = each.transition;
  else if (each.easing !== undefined) controllerOf().easing = each.easing ?? undefined;
  else return scene.perform(each, controllerOf);
  return true;
}

function renderFrames(script: Script, scene: Scene, each: Step, trace: Trace): void {
  const { bones, controllers } = script.input.given;
  for (const time of each.render ?? []) {
    script.input.spend((bones.length + script.longestChain + 1) * (controllers.length + 1));
    const { pose, id } = scene.render(each, time);
    trace.ids.push(id);
    for (const drawn of scene.controllersOf(each))
      append(trace.controllers, drawn.name, describe(drawn));
    for (const name of pose.geometry.bonesByName.keys())
      append(trace.bones, name, { ...pose.getBone(name) });
    script.frame++;
  }
}

function describe(drawn: Controller): Record<string, unknown> {
  return {
    state: drawn.state,
    animation: drawn.currentAnimation?.name ?? null,
    ...('hasAnimationFinished' in drawn && {
      triggered: drawn.isPlayingTriggeredAnimation,
      finished: drawn.hasAnimationFinished,
    }),
    ...('timelineTime' in drawn && {
      time: drawn.timelineTime,
      animationTime: drawn.animationTime,
      transitioning: drawn.isTransitioning,
    }),
  };
}

function append(all: Columns, name: string, row: Record<string, unknown>): void {
  const columns = all.get(name) ?? new Map(Object.keys(row).map((key) => [key, [] as unknown[]]));
  all.set(name, columns);
  for (const [key, column] of columns) column.push(row[key]);
}
