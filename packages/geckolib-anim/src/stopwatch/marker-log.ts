import { ModspecError } from '@modspec/core';
import type { Animation } from '../files/animation.js';
import type { BaseController } from '../playback/base-controller.js';
import { MARKER_KINDS } from '../playback/events.js';
import { TICKS_PER_SECOND } from '../units.js';
import type { StopwatchRules } from './frame.js';

/** Which markers of a controller's stage have fired. Each fires once, when its tick is reached. */
export class MarkerLog {
  /** The tick to fire up to. */
  tick = 0;
  #firedUpTo = Number.NaN;

  forget(): void {
    this.#firedUpTo = Number.NaN;
  }

  fire<State>(
    controller: BaseController<State>,
    animation: Animation,
    rules: StopwatchRules,
  ): void {
    const { tick } = this;
    const firedUpTo = this.#firedUpTo;
    if (!(tick <= firedUpTo) && !Number.isNaN(tick)) this.#firedUpTo = tick;
    for (const { event, list } of MARKER_KINDS) {
      for (const marker of animation[list]) {
        if (!(marker.tick <= tick) || marker.tick <= firedUpTo) continue;
        if (rules.needsEveryListenerOrNone && isListenerMissing(controller, event)) {
          const reason = `Controller "${controller.name}" has keyframe listeners, but none for "${event}", which "${animation.name}" needs.`;
          throw new ModspecError('missing-listener', reason, { hint: 'Add one.' });
        }
        const seconds = tick / TICKS_PER_SECOND;
        controller.emitMarker(event, { marker, animation: animation.name, tick, seconds });
      }
    }
  }
}

function isListenerMissing<State>(
  controller: BaseController<State>,
  wanted: (typeof MARKER_KINDS)[number]['event'],
): boolean {
  const heard = MARKER_KINDS.filter(({ event }) => controller.listenerCount(event) > 0);
  return heard.length > 0 && !heard.some(({ event }) => event === wanted);
}
