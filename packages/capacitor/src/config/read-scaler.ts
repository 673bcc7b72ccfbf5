import { parseJavaFloat, suggestName, trimJava } from '@modspec/core';
import { parseScaler } from '../scalers/scaler-text.js';
import { SCALER_NAMES, type Scaler } from '../scalers/scaler.js';
import { StartUpFault } from './fault.js';
import { expectAttributes, expectLeaf, unexpectedChild } from './shape.js';
import type { Element } from './xml.js';

export const SCALER_ELEMENTS = ['scaler', 'indexed'];

export function readScalerText(element: Element, attribute: string): Scaler {
  const text = trimJava(element.attributes.get(attribute) ?? '');
  const scaler = parseScaler(text);
  if (scaler) return scaler;
  const meant = suggestName(text, SCALER_NAMES);
  let hint = `Write one of ${SCALER_NAMES.join(', ')}, or points such as idx(1)0:1:1.5.`;
  if (meant) hint = `Did you mean "${meant}"?`;
  if (/\d,\d/.test(text)) hint = 'Write decimals with a point, and colons between the numbers.';
  throw new StartUpFault('bad-scaler', element.place(attribute), `"${text}" is no scaler`, hint);
}

export function readScalerElement(element: Element): Scaler {
  if (element.name === 'scaler') {
    expectLeaf(element, ['name']);
    return readScalerText(element, 'name');
  }
  expectAttributes(element, ['step']);
  const step = readFloat(element, 'step') ?? 1;
  const points = element.children.map((child) => readPoint(element, child));
  if (step <= 0) {
    const place = element.place('step');
    throw new StartUpFault('bad-scaler', place, 'the step is not above 0', 'Write step="1".');
  }
  if (points.length > 0) return { step, points };
  const hint = 'Add a <data value="…"/> for each step, from level 0.';
  throw new StartUpFault('bad-scaler', element.place(), '<indexed> has no points', hint);
}

function readPoint(indexed: Element, data: Element): number {
  if (data.name !== 'data') throw unexpectedChild(indexed, data, ['data']);
  expectLeaf(data, ['value']);
  const value = readFloat(data, 'value');
  if (value !== undefined && !Number.isNaN(value)) return value;
  throw new StartUpFault('bad-scaler', data.place(), '<data> has no number', 'Write value="1".');
}

function readFloat(element: Element, attribute: string): number | undefined {
  const text = element.attributes.get(attribute);
  if (text === undefined) return undefined;
  const value = parseJavaFloat(text);
  if (value !== undefined) return value;
  const hint = `Write a number such as 1.5${text.includes(',') ? ', with a point and no comma' : ''}.`;
  throw new StartUpFault('bad-number', element.place(attribute), `"${text}" is no number`, hint);
}
