import type { InstructionMarker, Marker, ParticleMarker, SoundMarker } from '../files/animation.js';

export interface KeyframeEvent<Kind extends Marker> {
  readonly marker: Kind;
  readonly animation: string;
  /** The time that the game reports, which need not be the marker's own. */
  readonly tick: number;
  readonly seconds: number;
}

export interface Change<Value> {
  readonly from: Value;
  readonly to: Value;
}

/** The two changes compare the end of a frame with the end of the one before. */
export interface ControllerEvents<State> {
  sound: [event: KeyframeEvent<SoundMarker>];
  particle: [event: KeyframeEvent<ParticleMarker>];
  instruction: [event: KeyframeEvent<InstructionMarker>];
  state: [change: Change<State>];
  animation: [change: Change<string | undefined>];
}

/** Each event of a marker, with the list of an animation that has them, in the order of firing. */
export const MARKER_KINDS = [
  { event: 'sound', list: 'sounds' },
  { event: 'particle', list: 'particles' },
  { event: 'instruction', list: 'instructions' },
] as const;

export type MarkerEventName = (typeof MARKER_KINDS)[number]['event'];
