/** The times of the frame that is being computed, in ticks. A model has one, and reuses it. */
export class Clocks {
  /** A float, so items move in whole ticks once the world is 2^23 ticks old. */
  world = 0;
  /** Whether the caller gave that time. An age that stands in for it holds for one entity only. */
  isWorldGiven = false;
  age = 0;
  /** An inventory preview, drawn with a partial tick of exactly 1, takes no time. */
  isPreview = false;

  setWorld(gameTime: number, partialTick: number): void {
    this.world = Math.fround(Math.fround(gameTime) + partialTick);
  }
}

/** How far one time lies after another. Within a tick it can be negative. */
export function ticksAhead(time: number, earlier: number): number {
  if (time > earlier) return time - earlier;
  if (time < earlier - 1) return 0;
  return Math.trunc(earlier) + (time - Math.trunc(time)) - earlier;
}
