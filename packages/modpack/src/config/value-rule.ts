import {
  INT_MAX,
  INT_MIN,
  isJavaWhitespace,
  ModspecError,
  printJavaDouble,
  toInt,
  toLong,
} from '@modspec/core';
import { printValue } from '../toml/print-toml.js';
import { TYPE_NAMES, type TomlValue } from '../toml/value.js';
import type { ConfigDefinition, ConfigElement } from './definition.js';
import { fromToml, toToml } from './elements.js';

/** How one key is checked, corrected and read. */
export interface ValueRule {
  readonly default: TomlValue;
  readonly comment: string | undefined;
  /** What it accepts, in words. */
  readonly expects: string;
  accepts(node: TomlValue): boolean;
  /** What a refused value becomes, if not the default. */
  salvage?(node: TomlValue): TomlValue | undefined;
  /** Undefined where the game throws. */
  read(node: TomlValue): ConfigElement | undefined;
}

type Behaviour = Pick<ValueRule, 'expects' | 'accepts' | 'salvage'> &
  Partial<Pick<ValueRule, 'read'>> & { readonly commentLine?: string };
type NumberDefinition = Extract<
  ConfigDefinition,
  { min?: unknown; type: 'int' | 'double' | 'long' }
>;

const WIDEST_RANGES = {
  int: [INT_MIN, INT_MAX],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  double: [-Number.MAX_VALUE, Number.MAX_VALUE],
} as const;

function isBlank(text: string): boolean {
  return text.split('').every((character) => isJavaWhitespace(character.charCodeAt(0)));
}

export function toRule(path: string, definition: ConfigDefinition): ValueRule {
  const { commentLine, ...behaviour } = behaviourOf(path, definition);
  const lines = [definition.comment, commentLine].filter((line) => line !== undefined);
  return {
    default: toToml(
      definition.default,
      definition.type === 'list' ? definition.of : definition.type,
    ),
    comment: lines.length > 0 ? lines.join('\n') : undefined,
    read: fromToml,
    ...behaviour,
  };
}

function behaviourOf(path: string, definition: ConfigDefinition): Behaviour {
  if (definition.type === 'boolean') return BOOLEAN;
  if (definition.type === 'enum') return enumOf(definition.values);
  if (definition.type === 'list') return listOf(definition.of);
  if (definition.type !== 'string' && (definition.min ?? definition.max) !== undefined) {
    return rangeOf(path, definition);
  }
  const { type } = definition;
  const values: readonly ConfigElement[] | undefined = definition.values;
  const listed = values?.map((value) => printValue(toToml(value, type))).join(', ');
  return {
    expects: listed === undefined ? TYPE_NAMES[type] : `one of ${listed}`,
    accepts: (node) => node.type === type && (values?.includes(fromToml(node)) ?? true),
  };
}

// The check lets "true" in quotes pass, but reading casts it to a Boolean.
const BOOLEAN: Behaviour = {
  expects: 'true or false',
  accepts: ({ type, value }) =>
    type === 'boolean' || (type === 'string' && /^(true|false)$/i.test(value)),
  read: ({ type, value }) => (type === 'boolean' ? value : undefined),
};

function enumOf(constants: readonly string[]): Behaviour {
  const find = ({ type, value }: TomlValue): string | undefined =>
    constants.find((name) => type === 'string' && name.toLowerCase() === value.toLowerCase());
  return {
    expects: `one of ${constants.join(', ')}`,
    commentLine: `Allowed Values: ${constants.join(', ')}`,
    accepts: (node) => find(node) !== undefined,
    read: (node) => find(node) ?? fromToml(node),
  };
}

function listOf(of: 'string' | 'nonBlank' | 'int' | 'double' | 'any'): Behaviour {
  const passes = ({ type, value }: TomlValue): boolean =>
    of === 'nonBlank' ? type === 'string' && !isBlank(value) : of === 'any' || type === of;
  const element = of === 'nonBlank' ? 'a string that is not blank' : of !== 'any' && TYPE_NAMES[of];
  return {
    expects: element ? `a list in which each element is ${element}` : 'a list',
    accepts: (node) => node.type === 'array' && node.value.every(passes),
    salvage(node) {
      const value = node.type === 'array' ? node.value.filter(passes) : [];
      return value.length > 0 ? { type: 'array', value } : undefined;
    },
  };
}

function rangeOf(path: string, definition: NumberDefinition): Behaviour {
  const { type, min = WIDEST_RANGES[type][0], max = WIDEST_RANGES[type][1] } = definition;
  const [lower, upper] = [min, max].map((bound) =>
    type === 'double' ? printJavaDouble(Number(bound)) : String(bound),
  );
  if (min > max) {
    const reason = `The range of ${path} is empty: min ${lower} is above max ${upper}.`;
    throw new ModspecError('invalid-spec', reason, { hint: 'Swap them.' });
  }
  // The comment says > and <, though both bounds are inclusive.
  const oneSided = max === INT_MAX ? `> ${lower}` : min === INT_MIN && `< ${upper}`;
  return {
    expects: `a number from ${lower} to ${upper}`,
    commentLine: `Range: ${(type === 'int' && oneSided) || `${lower} ~ ${upper}`}`,
    accepts: (node) =>
      isNumber(node) && Number(node.value) >= Number(min) && Number(node.value) <= Number(max),
    salvage(node) {
      if (!isNumber(node)) return undefined;
      if (Number.isNaN(node.value)) return node;
      return toToml(Number(node.value) < Number(min) ? min : max, type);
    },
    read({ value }) {
      if (type === 'long') return typeof value === 'bigint' ? value : toLong(Number(value));
      return type === 'int' ? toInt(Number(value)) : Number(value);
    },
  };
}

function isNumber({ type }: TomlValue): boolean {
  return type === 'int' || type === 'long' || type === 'double';
}
