// Gson's conversions from what a file says to what a field holds. Undefined means refused.
import {
  INT_MAX,
  jsonAsText,
  parseJavaFloat,
  parseJavaInt,
  toFloat,
  trimJava,
} from '@modspec/core';
import type { JsonNode } from '@modspec/core';

export function asInt(node: JsonNode): number | undefined {
  if (node.type === 'string') return parseJavaInt(node.value);
  return node.type === 'number' ? (parseJavaInt(node.text) ?? lowBitsOf(node.text)) : undefined;
}

/** `BigDecimal.intValue`: the exact value cut toward zero, and of that the low 32 bits. */
function lowBitsOf(text: string): number | undefined {
  const [significand = '', exponent = '0'] = text.replace(/^-/, '').split(/e/i);
  if (Math.abs(Number(exponent)) > INT_MAX) return undefined;
  const [whole = '', fraction = ''] = significand.split('.');
  const shift = Number(exponent) - fraction.length;
  const digits = whole + fraction;
  // 10^32 is a multiple of 2^32, so only the last 32 digits matter.
  const integer = shift < 0 ? digits.slice(0, shift) : digits + '0'.repeat(Math.min(shift, 32));
  const magnitude = BigInt(integer.slice(-32));
  return Number(BigInt.asIntN(32, text.startsWith('-') ? -magnitude : magnitude));
}

export function asFloat(node: JsonNode): number | undefined {
  if (node.type === 'number') return toFloat(node.value);
  if (node.type !== 'string') return undefined;
  const float = parseJavaFloat(node.value);
  // Gson reads a double first, so a decimal is rounded twice.
  const double = Number(trimJava(node.value).replace(/[fd]$/i, ''));
  return float === undefined || Number.isNaN(double) ? float : toFloat(double);
}

export function asBoolean(node: JsonNode): boolean | undefined {
  if (node.type === 'string') return isTrue(node.value);
  return node.type === 'boolean' ? node.value : undefined;
}

export function isTrue(text: string): boolean {
  return text.toLowerCase() === 'true';
}

/** How the loader reads its own keys: like a text, but a list of one stands for its element. */
export function asLoaderText(node: JsonNode): string | undefined {
  if (node.type !== 'array') return jsonAsText(node);
  const [only, second] = node.items;
  return only && !second ? asLoaderText(only) : undefined;
}
