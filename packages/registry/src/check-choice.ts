import { ModspecError } from '@modspec/core';

/** For callers without types, whose slip would otherwise change the result in silence. */
export function checkChoice<Choice extends string>(
  option: string,
  given: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(given)) return given;
  const hint = `Use one of ${choices.join(', ')}.`;
  throw new ModspecError('invalid-option', `There is no ${option} "${given}".`, { hint });
}
