import type { Place, SourceText } from '@modspec/core';
import type { ForgeConfig, ForgeProperty, ForgeValue } from '../config/forge-config.js';
import { isFiller } from '../config/message-list.js';
import type { Diagnostics } from './catalog.js';

interface Found {
  readonly name: string;
  readonly categoryName: string;
  readonly isNested: boolean;
  readonly property: ForgeProperty;
  /** The property of this name that Forge keeps. */
  readonly last: ForgeProperty;
}

const MESSAGE_START = /^[ \t]*HEE:\w+:/gm;
const LIST_HINT = 'Put the messages between the lines S:IMC < and >, inside general { … }.';

/** Reports messages that are in a sound file, but never reach the mod. */
export function explainUnreadMessages(
  config: ForgeConfig,
  source: SourceText,
  diagnostics: Diagnostics,
): void {
  const report = (place: Place, cause: string): void => {
    const message = `The mod will not read the messages here: ${cause}.`;
    diagnostics.add('imc/list-not-read', place, { message, hint: LIST_HINT });
  };
  const linesRead = new Set<number>();
  for (const found of allProperties(config)) {
    for (const { place } of valuesOf(found.property)) linesRead.add(place.line);
    const cause = holdsMessages(found) ? whyUnread(found) : undefined;
    if (cause !== undefined) report(found.property.place, cause);
  }

  const { unclosedList } = config;
  // Outside a list, a simple message happens to parse as an empty category.
  for (const { index, 0: start } of source.text.matchAll(MESSAGE_START)) {
    const place = source.placeAt(index + start.indexOf('H'));
    if (unclosedList && place.line > unclosedList.place.line) break;
    if (!linesRead.has(place.line)) report(place, 'they are outside any list');
  }
  if (!unclosedList) return;
  diagnostics.add('imc/list-not-read', unclosedList.place, {
    message: `The list ${unclosedList.name} is never closed, so Forge drops it and every setting after it.`,
    hint: 'Close it with a > on a line of its own.',
  });
}

/** Every property at any depth, with those that a later one replaced. */
function* allProperties(config: ForgeConfig): Generator<Found> {
  const pending = [...config.categories];
  for (const [categoryName, category] of pending) {
    for (const child of category.categories) pending.push(child);
    const isNested = config.categories.get(categoryName) !== category;
    for (const [name, last] of category.properties) {
      for (let each: ForgeProperty | undefined = last; each; each = each.replaced) {
        yield { name, categoryName, isNested, property: each, last };
      }
    }
  }
}

function valuesOf(property: ForgeProperty): readonly ForgeValue[] {
  return property.kind === 'list' ? property.entries : [property.value];
}

function holdsMessages({ name, property }: Found): boolean {
  const isNamedSo = name.toUpperCase() === 'IMC';
  return valuesOf(property).some((value) =>
    isNamedSo ? !isFiller(value) : value.text.startsWith('HEE:'),
  );
}

function whyUnread({ name, categoryName, isNested, property, last }: Found): string | undefined {
  if (name !== 'IMC') return `they are under the name ${name}, not IMC`;
  if (categoryName !== 'general') return `they are in the category ${categoryName}, not general`;
  if (isNested) return 'their category general lies inside another';
  if (property !== last) return `the IMC on line ${last.place.line} replaces this one`;
  if (property.kind === 'value') return 'IMC is a plain value, not a list';
  return property.type === undefined ? 'the list has no type letter' : undefined;
}
