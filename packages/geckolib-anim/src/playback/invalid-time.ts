import { ModspecError } from '@modspec/core';

/** A clock that has once been NaN stays so, for every instance of its model. */
export function invalidTime(ticks: number): ModspecError {
  return new ModspecError('invalid-time', `A time must be a finite number of ticks, not ${ticks}.`);
}
