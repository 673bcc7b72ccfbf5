import { formatPlace, type Place } from './text/place.js';

export interface ModspecErrorDetails {
  /** Where the fault is, if it is in a text or a file. */
  readonly place?: Place;
  /** What to do instead. */
  readonly hint?: string;
  readonly cause?: unknown;
}

/** Everything that modspec throws on purpose. */
export class ModspecError extends Error {
  override readonly name = 'ModspecError';
  /** Stable and kebab-case, such as `expected-colon`. */
  readonly code: string;
  /** The message without its place and hint. */
  readonly reason: string;
  readonly place: Place | undefined;
  readonly hint: string | undefined;

  constructor(code: string, reason: string, { place, hint, cause }: ModspecErrorDetails = {}) {
    const message = (place ? `${formatPlace(place)}: ` : '') + reason + (hint ? ` ${hint}` : '');
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.place = place;
    this.hint = hint;
  }
}
