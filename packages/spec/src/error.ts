/** A place in a spec file. Lines and columns count from 1. */
export interface SpecPlace {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export type SpecErrorCode = 'invalid-spec' | 'unreadable-file' | 'limit-exceeded';

/** A fault in a spec file itself, as opposed to a case whose expectation is not met. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  readonly code: SpecErrorCode;
  /** The message without its place. */
  readonly reason: string;
  readonly place: SpecPlace;

  constructor(code: SpecErrorCode, reason: string, place: SpecPlace) {
    super(`${formatPlace(place)}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.place = place;
  }
}

export function formatPlace({ file, line, column }: SpecPlace): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}
