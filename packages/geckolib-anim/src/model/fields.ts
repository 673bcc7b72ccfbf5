import { jsonAsText } from '@modspec/core';
import type { JsonNode, JsonNodeOf } from '@modspec/core';
import { asList, asNumber, Fault, optional, wrongType } from '../files/json.js';
import { mapAxes, rotationFactor, type Vector3 } from '../units.js';
import type { Pivoted } from './model.js';

export const ORIGIN: Vector3 = [0, 0, 0];

function asNumbers(node: JsonNode, what: string, count: number): number[] {
  const numbers = asList(node, what).map((item) => asNumber(item, `Each item of ${what}`));
  if (numbers.length >= count) return numbers;
  throw new Fault(node, `${what} has ${numbers.length} of its ${count} numbers.`);
}

export function asVector(node: JsonNode, what: string): Vector3 {
  const numbers = asNumbers(node, what, 3);
  return mapAxes((axis) => numbers[axis]!);
}

export function asPair(node: JsonNode, what: string): readonly [number, number] {
  const numbers = asNumbers(node, what, 2);
  return [numbers[0]!, numbers[1]!];
}

/** As Gson has it, any scalar but the text "true" is false. */
export function asFlag(node: JsonNode, what: string): boolean {
  const text = jsonAsText(node);
  if (text === undefined) throw wrongType(node, what, 'true or false');
  return text.toLowerCase() === 'true';
}

export function readPivoted(parent: JsonNodeOf<'object'>, pivotKey = 'pivot'): Pivoted {
  const [pivot, degrees] = [pivotKey, 'rotation'].map((key) => optional(parent, key, asVector));
  return toPivoted(pivot, degrees);
}

/** The game's x axis runs the other way. */
export function toPivoted(pivot = ORIGIN, degrees = ORIGIN): Pivoted {
  return {
    pivot: mapAxes((axis) => Math.fround(axis === 0 ? 0 - pivot[0] : pivot[axis])),
    rotation: mapAxes((axis) => Math.fround(degrees[axis] * rotationFactor(axis)) || 0),
  };
}
