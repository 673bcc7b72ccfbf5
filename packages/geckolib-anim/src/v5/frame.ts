import type { Rig } from '../playback/rig.js';
import type { Clocks } from './clocks.js';
import type { PoseWriter } from './pose-writer.js';

/** What a model gives its controllers. */
export interface Frame {
  readonly rig: Rig;
  readonly clocks: Clocks;
  readonly writer: PoseWriter;
}
