import { ModspecError, toInt } from '@modspec/core';
import { LINEAR, type Easing } from './easings.js';

const { cos, fround, min, PI, sqrt } = Math;

/**
 * One eased step between two values. Its inputs and result are fields, as a double that is passed
 * to a function or returned from one may be allocated.
 */
export class Tween {
  easing: Easing = LINEAR;
  progress = 0;
  from = 0;
  to = 0;
  argumentCount = 0;
  /** The curve's parameter; for `catmullrom`, the point before `from`. */
  firstArgument = 0;
  /** For `catmullrom`, the point after `to`. */
  secondArgument = 0;
  value = 0;
  /** Where the curve is read, and then what it gives there. */
  #point = 0;
  /** How much of the way is done, and for which curve and progress that was worked out. */
  #weight = 0;
  #weighedEasing: Easing | undefined;
  #weighedProgress = 0;

  /** Sets `value`. */
  solve(): void {
    const { easing, progress, from, to } = this;
    if (progress >= 1) {
      this.value = to;
    } else if (easing === LINEAR) {
      this.value = from + progress * (to - from);
    } else if (easing.curve === 'CatmullRom' && this.argumentCount >= 2) {
      this.#solveSpline();
    } else {
      this.#updateWeight();
      this.value = from + this.#weight * (to - from);
    }
  }

  /** The three axes of a channel mostly share one weight. */
  #updateWeight(): void {
    const { easing, progress } = this;
    const isKnown = this.argumentCount === 0 && easing === this.#weighedEasing;
    if (isKnown && progress === this.#weighedProgress) return;
    const isHalved = easing.direction === 'InOut';
    const isMirrored = isHalved ? !(progress < 0.5) : easing.direction === 'Out';
    this.#point = (isMirrored ? 1 - progress : progress) * (isHalved ? 2 : 1);
    this.#readCurve();
    const height = isHalved ? this.#point / 2 : this.#point;
    this.#weight = isMirrored ? 1 - height : height;
    this.#weighedEasing = this.argumentCount === 0 ? easing : undefined;
    this.#weighedProgress = progress;
  }

  #solveSpline(): void {
    const { progress: p, from, to, firstArgument: before, secondArgument: after } = this;
    const square = (2 * before - 5 * from + 4 * to - after) * p * p;
    const cube = (3 * from - before - 3 * to + after) * p * p * p;
    this.value = 0.5 * (2 * from + (to - before) * p + square + cube);
  }

  #readCurve(): void {
    const t = this.#point;
    const { curve, isVersion3 } = this.easing;
    const strength = this.argumentCount > 0 ? this.firstArgument : 1;
    const quarterTurn = isVersion3 ? fround((t * PI) / 2) : (t * PI) / 2;
    // prettier-ignore
    switch (curve) {
      case 'Linear': break;
      case 'Sine': this.#point = 1 - cos(quarterTurn); break;
      case 'Quad': this.#point = t * t; break;
      case 'Cubic': this.#point = t * t * t; break;
      case 'Quart': this.#point = t ** 4; break;
      case 'Quint': this.#point = t ** 5; break;
      case 'Expo': this.#point = 2 ** (10 * (t - 1)); break;
      case 'Circ': this.#point = 1 - sqrt(1 - t * t); break;
      case 'Bounce': this.#readBounce(); break;
      case 'Step': this.#readStep(); break;
      // Without its outer points, which happens only as a controller's override.
      case 'CatmullRom': this.#point = t + 2; break;
      case 'Back': {
        const overshoot = strength * 1.70158;
        this.#point = t * t * ((overshoot + 1) * t - overshoot);
        break;
      }
      case 'Elastic': {
        const swing = t * strength * PI;
        this.#point = 1 - cos(quarterTurn) ** 3 * cos(isVersion3 ? fround(swing) : swing);
        break;
      }
    }
  }

  /** The lowest of four parabolas. */
  #readBounce(): void {
    const t = this.#point;
    const k = this.argumentCount > 0 ? this.firstArgument : 0.5;
    const { isVersion3 } = this.easing;
    const second = t - (isVersion3 ? 6 / 11 : fround(6 / 11));
    const third = t - (isVersion3 ? 9 / 11 : fround(9 / 11));
    const fourth = t - (isVersion3 ? 10.5 / 11 : fround(10.5 / 11));
    this.#point = min(
      7.5625 * t * t,
      30.25 * k * (second * second) + 1 - k,
      121 * k * k * (third * third) + 1 - k * k,
      484 * k * k * k * (fourth * fourth) + 1 - k * k * k,
    );
  }

  #readStep(): void {
    const t = this.#point;
    const wanted = this.argumentCount > 0 ? this.firstArgument : 2;
    if (wanted < 2) {
      const reason = `The easing step needs at least 2 steps, but has ${wanted}.`;
      throw new ModspecError('bad-step-count', reason, {
        hint: 'Set "easingArgs" to [2] or more.',
      });
    }
    const steps = toInt(wanted);
    const height = 1 / steps;
    let step = Math.max(0, min(Math.floor(t * steps), steps - 2));
    // The product may have been rounded across an edge.
    if (step > 0 && t < step * height) step--;
    else if (step < steps - 2 && t >= (step + 1) * height) step++;
    // The last edge alone belongs to the step before it.
    this.#point = (t > (steps - 1) * height ? steps - 1 : step) * height;
  }
}
