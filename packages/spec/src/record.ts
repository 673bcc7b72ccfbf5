import type { Node } from 'jsonc-parser';
import { computeCase } from './compute.js';
import { toSpecJson, type Json } from './json.js';
import type { SpecFile } from './spec-file.js';

const WIDEST_ONE_LINE_RESULT = 80;

/**
 * The file's text with each case's `then` filled in from the model. Comments and layout stay.
 * @throws SpecError if a case is malformed.
 */
export function recordSpec(spec: SpecFile): string {
  const { text } = spec.document;
  const pieces: string[] = [];
  let copiedUpTo = 0;
  for (const index of spec.caseNames.keys()) {
    const result = toSpecJson(computeCase(spec, index).value, spec.envelope.float32);
    const specCase = spec.document.nodeAt(['cases', index]) as Node;
    const lastProperty = specCase.children?.at(-1) as Node;
    const old = spec.document.nodeAt(['cases', index, 'then']);
    const newLine = newLineBefore(text, specCase, old?.parent ?? lastProperty);
    const end = old ? old.offset + old.length : lastProperty.offset + lastProperty.length;
    pieces.push(
      text.slice(copiedUpTo, old?.offset ?? end),
      old ? '' : `,${newLine ?? ' '}"then": `,
      layOut(result, newLine),
    );
    copiedUpTo = end;
  }
  return pieces.join('') + text.slice(copiedUpTo);
}

/** The line break and indentation in front of a property, if it starts a line. */
function newLineBefore(text: string, specCase: Node, property: Node): string | undefined {
  const before = text.slice(specCase.offset, property.offset);
  return /\r?\n[ \t]*$/.exec(before.slice(before.trimEnd().length))?.[0];
}

function layOut(value: Json, newLine: string | undefined): string {
  const oneLine = JSON.stringify(value);
  if (newLine === undefined || oneLine.length <= WIDEST_ONE_LINE_RESULT) return oneLine;
  if (typeof value !== 'object' || value === null) return oneLine;
  const inner = `${newLine}  `;
  const isList = Array.isArray(value);
  const items = Object.entries(value).map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + layOut(item, inner),
  );
  const body = inner + items.join(`,${inner}`) + newLine;
  return isList ? `[${body}]` : `{${body}}`;
}
