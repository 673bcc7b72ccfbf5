import type { Marker } from '../files/animation.js';
import { MARKER_KINDS, type MarkerEventName } from '../playback/events.js';
import type { Timeline } from './timeline.js';

export type FireMarker = (event: MarkerEventName, marker: Marker, animation: string) => void;

/** The markers between two times of a timeline: all sounds, then particles, then instructions. */
export class MarkerRange {
  from = 0;
  to = 0;

  fire({ spans }: Timeline, fire: FireMarker): void {
    const low = Math.min(this.from, this.to);
    const high = Math.max(this.from, this.to);
    const isBackward = this.to < this.from;
    for (const { event, list } of MARKER_KINDS) {
      for (let step = 0; step < spans.length; step++) {
        const { start, end, clip } = spans[isBackward ? spans.length - 1 - step : step]!;
        if (!(start <= high && end > low)) continue;
        const { name, lengthSeconds, [list]: markers } = clip.animation;
        const after = Math.max(0, low - start);
        const upTo = Math.min(lengthSeconds, high - start);
        for (let index = 0; index < markers.length; index++) {
          const marker = markers[isBackward ? markers.length - 1 - index : index]!;
          if (marker.seconds <= upTo && (marker.seconds > after || after === 0))
            fire(event, marker, name);
        }
      }
    }
  }
}
