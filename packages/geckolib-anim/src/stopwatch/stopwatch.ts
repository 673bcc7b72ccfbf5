import type { Frame } from './frame.js';

/** Times a controller's stage. Speed scales all the time since the origin, so a change jumps. */
export class Stopwatch {
  /** The last reading. */
  tick = 0;
  isRewindPending = false;
  #origin = 0;

  read(frame: Frame, controller: { readonly speed: number }, isStopped: boolean): void {
    if (this.isRewindPending) {
      this.isRewindPending = false;
      this.tick = 0;
      if (!isStopped) this.#origin = frame.now;
    } else {
      this.tick = controller.speed * Math.max(frame.now - this.#origin, 0);
    }
  }

  /** Whatever time was left over is lost. */
  restart(frame: Frame): void {
    this.isRewindPending = false;
    this.tick = 0;
    this.#origin = frame.now;
  }
}
