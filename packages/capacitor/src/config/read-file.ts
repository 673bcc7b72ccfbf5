import type { LimitOptions, SourceText } from '@modspec/core';
import type { GameEnvironment } from './conditions.js';
import { reportingFaults, StartUpFault, type Diagnostics } from './fault.js';
import { readAlias, readCapacitorEntry, readRecipe, type Entry } from './read-entry.js';
import { expectAttributes, unexpectedChild } from './shape.js';
import { readXml, type Element } from './xml.js';

export interface ConfigOptions extends GameEnvironment, LimitOptions {}

const ENTRY_ELEMENTS = ['capacitor', 'alias', 'recipe', 'grindingball'];

/** The sound entries of one recipe file. The game stops at the first fault; this reports them all. */
export function readRecipeFile(
  source: SourceText,
  options: ConfigOptions,
  diagnostics: Diagnostics,
): Entry[] {
  const root = diagnostics.attempt(source.file, () =>
    reportingFaults(diagnostics, () => readRoot(source, options)),
  );
  if (!root) return [];
  reportingFaults(diagnostics, () => expectAttributes(root, ['schemaLocation', 'enderio', 'xsi']));

  const entries = new Map<string, Entry>();
  for (const element of root.children) {
    reportingFaults(diagnostics, () => {
      const entry = readChild(root, element, options);
      if (!entry) return;
      const first = entries.get(entry.name);
      if (first) throw duplicate(first, entry);
      entries.set(entry.name, entry);
    });
  }
  return [...entries.values()];
}

function readRoot(source: SourceText, options: LimitOptions): Element {
  const root = readXml(source, options);
  if (root.name === 'recipes') return root;
  const hint = 'Put the entries inside <recipes>…</recipes>.';
  throw new StartUpFault('unexpected-element', root.place(), `the root is <${root.name}>`, hint);
}

function readChild(
  root: Element,
  element: Element,
  environment: GameEnvironment,
): Entry | undefined {
  if (!ENTRY_ELEMENTS.includes(element.name)) throw unexpectedChild(root, element, ENTRY_ELEMENTS);
  if (element.name === 'capacitor') return readCapacitorEntry(element, environment);
  if (element.name !== 'alias') return readRecipe(element);
  readAlias(element, environment);
  return undefined;
}

function duplicate(first: Entry, second: Entry): StartUpFault {
  const cause = `"${second.name}" is already defined on line ${first.element.place().line}`;
  const hint = 'Keep one. Disabled entries and opposite conditions count too.';
  return new StartUpFault('duplicate', second.element.place(), cause, hint);
}
