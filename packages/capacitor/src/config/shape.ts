import { suggestName, trimJava } from '@modspec/core';
import { StartUpFault } from './fault.js';
import type { Element } from './xml.js';

/** Refuses text and unknown attributes. The game does not apply its XSD, only checks like this. */
export function expectAttributes(element: Element, allowed: readonly string[]): void {
  for (const name of element.attributes.keys()) {
    if (allowed.includes(name)) continue;
    const cause = `<${element.name}> has no attribute "${name}"`;
    const hint = hintAmong(name, allowed);
    throw new StartUpFault('unexpected-attribute', element.place(name), cause, hint);
  }
  if (!element.textPlace) return;
  const hint = 'Remove it, or make it a comment: <!-- … -->.';
  const cause = `<${element.name}> must not hold text`;
  throw new StartUpFault('unexpected-text', element.textPlace, cause, hint);
}

export function expectLeaf(element: Element, attributes: readonly string[]): void {
  expectAttributes(element, attributes);
  const [child] = element.children;
  if (child) throw unexpectedChild(element, child, []);
}

export function unexpectedChild(
  parent: Element,
  child: Element,
  allowed: readonly string[],
): StartUpFault {
  const cause = `<${child.name}> is not allowed inside <${parent.name}>`;
  return new StartUpFault(
    'unexpected-element',
    child.place(),
    cause,
    hintAmong(child.name, allowed),
  );
}

/** True only for the word `true`, in any case. */
export function flag(element: Element, attribute: string): boolean {
  return element.attributes.get(attribute)?.toLowerCase() === 'true';
}

/** A trimmed attribute; a blank one counts as absent. */
export function trimmed(element: Element, attribute: string): string | undefined {
  return trimJava(element.attributes.get(attribute) ?? '') || undefined;
}

function hintAmong(written: string, allowed: readonly string[]): string {
  const meant = suggestName(written, allowed);
  if (meant) return `Did you mean "${meant}"?`;
  return allowed.length > 0 ? `Allowed here: ${allowed.join(', ')}.` : 'Remove it.';
}
