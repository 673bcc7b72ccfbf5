import type { GeckolibVersion } from '@modspec/geckolib-anim';
import { InvalidArgumentError } from 'commander';

/** The last of each major version is what its number alone means. */
const VERSIONS: readonly GeckolibVersion[] = ['3.1.40', '4.8.4', '4.9.2', '5.5.3'];

export const VERSION_HELP = `${VERSIONS.join(', ')}; or 3, 4, 5`;

export interface TimedName {
  readonly name: string;
  readonly tick: number;
}

export function version(text: string): GeckolibVersion {
  const found = VERSIONS.findLast((each) => `${each}.`.startsWith(`${text}.`));
  if (found) return found;
  throw new InvalidArgumentError(`Expected ${VERSION_HELP}.`);
}

export function decimal(text: string): number {
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a number, such as 2 or 0.5.');
}

export function duration(text: string): number {
  if (decimal(text) >= 0) return Number(text);
  throw new InvalidArgumentError('Expected a number, 0 or more.');
}

export function rate(text: string): number {
  if (decimal(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

export function ticks(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, duration(text)];
}

export function timedNames(text: string, earlier: readonly TimedName[] = []): TimedName[] {
  const [, name, tick] = /^(.+)@(.*)$/.exec(text) ?? [];
  if (name !== undefined && tick !== undefined) return [...earlier, { name, tick: duration(tick) }];
  throw new InvalidArgumentError('Expected an animation and a tick, such as attack@10.');
}

export function assignments(
  text: string,
  earlier: readonly [string, number][] = [],
): [string, number][] {
  const [, name, value] = /^([\w.]+)=(.*)$/.exec(text) ?? [];
  if (name !== undefined && value !== undefined) {
    return [...earlier, [name.includes('.') ? name : `query.${name}`, decimal(value)]];
  }
  throw new InvalidArgumentError('Expected a name and a number, such as health=20.');
}
