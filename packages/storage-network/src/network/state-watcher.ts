/** For how many ticks a change is passed over. */
export interface Delays {
  readonly on: number;
  readonly off: number;
}

export const USUAL_DELAYS: Delays = { on: 20, off: 4 };

/** Follows a value that may flicker, and takes over a change only once it has lasted. */
export class StateWatcher {
  state = false;
  readonly #delays: Delays;
  #skipsDelay: boolean;
  #ticksChanged = 0;

  constructor(delays: Delays, actsOnFirstChangeAtOnce: boolean) {
    this.#delays = delays;
    this.#skipsDelay = actsOnFirstChangeAtOnce;
  }

  /** Call it once a tick. True if `state` has just changed. */
  observe(value: boolean): boolean {
    if (value === this.state) {
      this.#ticksChanged = 0;
      return false;
    }
    const delay = value ? this.#delays.on : this.#delays.off;
    if (++this.#ticksChanged <= delay && !this.#skipsDelay) return false;
    this.state = value;
    this.#ticksChanged = 0;
    this.#skipsDelay = false;
    return true;
  }
}
