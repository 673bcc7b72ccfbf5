import type { DiagnosticList, Place } from '@modspec/core';
import type { CapacitorCode } from '../check/catalog.js';

export type Diagnostics = DiagnosticList<CapacitorCode>;

type WithoutPackage<Code> = Code extends `capacitor/${infer Name}` ? Name : never;

/** Something in an XML file on which the game stops. Reading goes on with the next entry. */
export class StartUpFault extends Error {
  readonly #code: CapacitorCode;
  readonly #place: Place;
  readonly #hint: string;

  constructor(code: WithoutPackage<CapacitorCode>, place: Place, cause: string, hint: string) {
    super(`The game will not start: ${cause}.`);
    this.#code = `capacitor/${code}`;
    this.#place = place;
    this.#hint = hint;
  }

  reportTo(diagnostics: Diagnostics): void {
    diagnostics.add(this.#code, this.#place, { message: this.message, hint: this.#hint });
  }
}

/** Does some reading; a fault is reported, and gives undefined. */
export function reportingFaults<Result>(
  diagnostics: Diagnostics,
  read: () => Result,
): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof StartUpFault)) throw error;
    error.reportTo(diagnostics);
    return undefined;
  }
}
