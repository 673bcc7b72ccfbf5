import type { Goal } from '../index.js';

/** A goal that wishes to run until `wish` is set to false, and logs its calls. */
export function goalNamed(name: string, traits: Partial<Goal> = {}, log: string[] = []) {
  return {
    name,
    wish: true,
    canUse(): boolean {
      log.push(`use:${name}`);
      return this.wish;
    },
    start: () => void log.push(`start:${name}`),
    stop: () => void log.push(`stop:${name}`),
    tick: () => void log.push(`tick:${name}`),
    ...traits,
  };
}

export function repeat(times: number, action: () => void) {
  for (let count = 0; count < times; count++) action();
}

export function codeOf(action: () => unknown) {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as { code: string }).code;
  }
}
