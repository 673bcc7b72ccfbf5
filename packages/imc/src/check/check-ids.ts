import { didYouMean, getNbt, type NbtCompound } from '@modspec/core';
import type { ItemPattern } from '../items/data-types.js';
import { idMatcher } from '../items/pattern.js';
import type { Registry } from '../items/registry.js';
import type { ImcMessage } from '../messages/message.js';
import { doubtItem, doubtMob, doubtPattern, type Doubt } from './doubtful-ids.js';
import type { LineReport } from './line-report.js';

/** Warns of ids that look wrong, where there is no list to look them up in. */
export function checkIds(message: ImcMessage, { items, mobs }: Registry, line: LineReport): void {
  function check(path: string, id: string, judge: (id: string) => Doubt | undefined): void {
    const [cause, hint] = judge(id) ?? [];
    if (cause === undefined) return;
    const text = `The mod will drop this message unless ${id} exists, and ${cause}.`;
    line.addAtField('imc/doubtful-id', { message: text, hint }, path);
  }
  if (!items && 'input' in message) {
    check('input.id', message.input.id, doubtItem);
    check('output.id', message.output.id, doubtItem);
  }
  if (!items && 'item' in message) check('item.id', message.item.id, doubtItem);
  if (!mobs && 'id' in message) check('id', message.id, doubtMob);
  if (!mobs && 'mob' in message) check('mob.id', message.mob.id, doubtMob);
}

/** Warns of a pattern that does not match what it seems to. True if it can match nothing. */
export function checkPattern(
  message: ImcMessage,
  nbt: NbtCompound,
  { items }: Registry,
  line: LineReport,
): boolean {
  if (!('pattern' in message) && !('search' in message)) return false;
  const [field, pattern] =
    'pattern' in message ? ['pattern', message.pattern] : ['search', message.search];

  if (getNbt(nbt.value.get(field), 'id', 'string') === '*') {
    const text = 'This pattern will match only vanilla items: "*" means "minecraft:*".';
    const hint = 'Write ":*" for every item, or "minecraft:*" if that is meant.';
    line.addAtField('imc/vanilla-wildcard', { message: text, hint }, `${field}.id`);
  }
  const [cause, hint] = whyNoMatch(message, pattern, items) ?? [];
  if (cause === undefined) return false;
  const text = `The pattern ${pattern.id} will match nothing: ${cause}.`;
  line.addAtField('imc/no-match', { message: text, hint }, `${field}.id`);
  return true;
}

function whyNoMatch(
  { key }: ImcMessage,
  { id, tag }: ItemPattern,
  items: Registry['items'],
): Doubt | undefined {
  if (tag && key === 'HEE:Orb:ItemBlacklist')
    return ["the orb's items have no tags", 'Remove "tag".'];
  if (!items) return doubtPattern(id);
  if (items.has(id) && id.indexOf(':') === id.lastIndexOf(':')) return undefined;
  if ([...items].some(idMatcher(id))) return undefined;
  const hint = didYouMean(id, items) ?? 'Check its spelling and its capitals.';
  return doubtPattern(id) ?? ['there is no such item', hint];
}
