import type { Vector3 } from '@modspec/geckolib-anim';

/** At most three decimals, and no negative zero. */
export function formatNumber(value: number): string {
  return String(Number(value.toFixed(3)));
}

export function formatVector(vector: Vector3): string {
  return `[${vector.map((value) => String(Number(value.toFixed(2)))).join(', ')}]`;
}

export function formatLength(seconds: number): string {
  return seconds === Number.MAX_VALUE ? 'endless' : `${formatNumber(seconds)} s`;
}
