import { jsonAsText, printJavaDouble, type JsonNode, type JsonNodeOf } from '@modspec/core';
import { parseNumberLiteral } from '../molang/number-literal.js';
import { TICKS_PER_SECOND } from '../units.js';
import type { Animation, Marker } from './animation.js';
import type { AnimationReader } from './animation-reader.js';
import { asObject, asText, entriesOf, Fault, optional, required } from './json.js';
import { wrongType } from './json.js';
import { FILE_RULES } from './rules.js';

export type Markers = Pick<Animation, 'sounds' | 'particles' | 'instructions'>;

type Parent = JsonNodeOf<'object'>;

/** GeckoLib 3 and 4 keep the order of the file. */
export function readTickMarkers(reader: AnimationReader, parent: Parent): Markers {
  return {
    sounds: readMap(reader, parent, 'sound_effects', (node) => ({
      effect: required(asEffect(node), 'effect', asText),
      locator: undefined,
    })),
    particles: readMap(reader, parent, 'particle_effects', (node) => {
      const text = (key: string): string => optional(asEffect(node), key, asText) ?? '';
      return {
        effect: text('effect'),
        locator: text('locator'),
        script: text('pre_effect_script'),
      };
    }),
    instructions: readMap(reader, parent, 'timeline', (node) => ({
      text: node.type === 'array' ? printList(node.items) : (jsonAsText(node) ?? ''),
    })),
  };
}

/** GeckoLib 5 sorts them. */
export function readSecondMarkers(reader: AnimationReader, parent: Parent): Markers {
  const readEffect = (node: JsonNode): { effect: string; locator: string | undefined } => ({
    effect: required(asEffect(node), 'effect', asText),
    locator: optional(asEffect(node), 'locator', asText),
  });
  const byTime = (left: Marker, right: Marker): number => left.seconds - right.seconds;
  return {
    sounds: readMap(reader, parent, 'sound_effects', readEffect).sort(byTime),
    particles: readMap(reader, parent, 'particle_effects', (node) => ({
      ...readEffect(node),
      script: undefined,
    })).sort(byTime),
    instructions: readMap(reader, parent, 'timeline', (node) => {
      const text = jsonAsText(
        node.type === 'array' && node.items.length === 1 ? node.items[0] : node,
      );
      if (text !== undefined) return { text };
      throw wrongType(node, 'An instruction', 'one string', 'Join its parts into one string.');
    }).sort(byTime),
  };
}

function readMap<Content>(
  reader: AnimationReader,
  parent: Parent,
  key: string,
  readContent: (node: JsonNode) => Content,
): (Marker & Content)[] {
  reader.location = { animation: reader.location.animation };
  return entriesOf(optional(parent, key, asObject)).map((entry) => {
    reader.moveToTime(entry.key);
    const written = parseNumberLiteral(entry.key);
    if (written === undefined) {
      const fault = new Fault(entry, `This key of "${key}" is no time.`, 'Write one like "0.5".');
      if (FILE_RULES[reader.file.version].loader === 'ticks') throw fault;
      reader.defer(fault);
    }
    const seconds = written ?? 0;
    return { seconds, tick: seconds * TICKS_PER_SECOND, ...readContent(entry.node) };
  });
}

function asEffect(node: JsonNode): Parent {
  if (node.type === 'object') return node;
  const hint = node.type === 'array' ? 'Give each effect a time of its own.' : undefined;
  throw wrongType(node, 'A sound or particle', 'an object', hint);
}

/** As Java prints a list. */
function printList(items: readonly JsonNode[]): string {
  const print = (item: JsonNode): string =>
    item.type === 'number' ? printJavaDouble(item.value) : (jsonAsText(item) ?? 'null');
  return `[${items.map(print).join(', ')}]`;
}
