import type { Pose } from '@modspec/geckolib-anim';
import type { TriggerResult } from '@modspec/geckolib-anim/v4';
import { createActor, TRIGGER_CONTROLLER, type Actor, type Casting } from './actor.js';
import type { Assets } from './assets.js';

export const FRAMES_PER_SECOND = 60;
export const FRAMES_PER_TICK = 3;

/** A trigger, or without a name a stop, just before a frame. */
export interface Cue {
  readonly frame: number;
  readonly name?: string;
}

/** Everything that decides a stretch of playback. Controllers have state, so scrubbing replays it. */
export interface Take extends Casting {
  readonly assets: Assets;
  readonly cues: readonly Cue[];
  readonly frameCount: number;
}

export interface Span {
  readonly from: number;
  to: number;
  readonly state: string;
  readonly animation: string | undefined;
}

export interface Moment {
  readonly frame: number;
  readonly kind: 'trigger' | 'sound' | 'particle' | 'instruction';
  readonly text: string;
}

export interface Track {
  readonly name: string;
  readonly spans: Span[];
  readonly moments: Moment[];
}

/** Plays a take, frame by frame. */
export class Player {
  readonly #take: Take;
  #actor: Actor;
  #frame = -1;
  #pose: Pose | undefined;

  constructor(take: Take) {
    this.#take = take;
    this.#actor = createActor(take.assets, take);
  }

  seek(frame: number): Pose {
    if (frame < this.#frame)
      [this.#actor, this.#frame] = [createActor(this.#take.assets, this.#take), -1];
    while (this.#frame < frame) this.#pose = playFrame(this.#actor, this.#take, ++this.#frame);
    return this.#pose as Pose;
  }
}

/** What each controller does in a take. Throws where the game would crash. */
export function recordTracks(take: Take): Track[] {
  const actor = createActor(take.assets, take);
  let frame = 0;
  const recorders = actor.controllers.map((controller) => {
    const track: Track = { name: controller.name, spans: [], moments: [] };
    const note = (kind: Moment['kind'], text: string): void =>
      void track.moments.push({ frame, kind, text });
    controller.on('sound', ({ marker }) => note('sound', marker.effect));
    controller.on('particle', ({ marker }) => note('particle', marker.effect));
    controller.on('instruction', ({ marker }) => note('instruction', marker.text));
    return { controller, track, note };
  });
  const triggered = recorders.find(({ track }) => track.name === TRIGGER_CONTROLLER);

  for (; frame < take.frameCount; frame++) {
    playFrame(actor, take, frame, ({ name = 'stop' }, result) =>
      triggered?.note(
        'trigger',
        result.outcome === 'reached' ? name : `${name} (${result.outcome}: ${result.message})`,
      ),
    );
    for (const { controller, track } of recorders) {
      const [state, animation] = [controller.state, controller.currentAnimation?.name];
      const last = track.spans.at(-1);
      if (last?.state === state && last.animation === animation) last.to = frame + 1;
      else track.spans.push({ from: frame, to: frame + 1, state, animation });
    }
  }
  return recorders.map(({ track }) => track);
}

function playFrame(
  actor: Actor,
  { cues }: Take,
  frame: number,
  onCue?: (cue: Cue, result: TriggerResult) => void,
): Pose {
  for (const cue of cues.filter((each) => each.frame === frame)) {
    const result =
      cue.name === undefined
        ? actor.stopTriggeredAnim(TRIGGER_CONTROLLER, null)
        : actor.triggerAnim(TRIGGER_CONTROLLER, cue.name);
    onCue?.(cue, result);
  }
  return actor.render(frame / FRAMES_PER_TICK);
}
