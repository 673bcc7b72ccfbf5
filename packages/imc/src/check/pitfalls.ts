import { didYouMean } from '@modspec/core';
import type { NbtTag } from '@modspec/core';
import { explainNearMiss } from '../fields/explain.js';
import { joinPath, type FieldType } from '../fields/field-type.js';
import type { ImcMessage } from '../messages/message.js';
import { SCHEMAS } from '../messages/schemas.js';
import { toShort } from '../tables/tables.js';
import type { LineReport } from './line-report.js';

const INTEGRATIONS = ['NotEnoughItems', 'Thaumcraft', 'MineFactoryReloaded'];

/** Finding each in its line takes a search, and more than these say nothing new. */
const MOST_UNKNOWN_FIELDS = 10;

/** Reports what the mod accepts, but does not do as the author evidently meant. */
export function findPitfalls(message: ImcMessage, nbt: NbtTag, line: LineReport): void {
  findUnknownFields(nbt, SCHEMAS[message.key], '', line);
  const ignored = (path: string, why: string): void => {
    const finding = {
      message: `"${path}" will have no effect: ${why}.`,
      hint: 'Remove the field.',
    };
    line.addAtField('imc/ignored-field', finding, path);
  };

  switch (message.key) {
    case 'HEE:DragonEssence:AddRecipe':
      checkOverflow('cost', message.cost, line);
      if (message.input.tag) ignored('input.tag', 'the altar takes only untagged items');
      if (message.input.count > 1) ignored('input.count', 'the altar does not look at it');
      if (message.output.count > 1) ignored('output.count', 'the altar yields one item');
      break;
    case 'HEE:World:LootAdd':
      checkOverflow('item.weight', message.item.weight, line);
      checkRange('item.damage', message.item.damage, line);
      checkRange('item.count', message.item.count, line);
      break;
    case 'HEE:World:LootRemove':
      if (message.search.damage.length > 0) ignored('search.damage', 'loot is matched by id alone');
      if (message.search.tag) ignored('search.tag', 'loot is matched by id alone');
      break;
    case 'HEE:System:DisableIntegration':
      checkIntegration(message.modid, line);
      break;
    default:
  }
}

function findUnknownFields(
  tag: NbtTag | undefined,
  { fields }: FieldType<unknown>,
  parent: string,
  line: LineReport,
): void {
  if (tag?.type !== 'compound' || !fields) return;
  const known = Object.keys(fields);
  for (const [name, type] of Object.entries(fields)) {
    findUnknownFields(tag.value.get(name), type, joinPath(parent, name), line);
  }
  const unknown = [...tag.value.keys()].filter((name) => !known.includes(name));
  for (const name of unknown.slice(0, MOST_UNKNOWN_FIELDS)) {
    const path = joinPath(parent, name);
    const nearMiss = known.map((each) => explainNearMiss(name, each)).find(Boolean);
    const hint = nearMiss ?? `The fields here are ${known.join(', ')}.`;
    const message = `The mod will skip the unknown field ${path}.`;
    line.addAtField('imc/ignored-field', { message, hint }, path);
  }
}

function checkOverflow(path: string, value: number, line: LineReport): void {
  const kept = toShort(value);
  if (kept === value) return;
  const danger =
    kept < 0 && path !== 'cost' ? ' A negative total weight crashes loot generation.' : '';
  const message = `The mod keeps "${path}" in 16 bits, so ${value} will become ${kept}.${danger}`;
  line.addAtField('imc/overflow', { message, hint: 'Write at most 32767.' }, path);
}

function checkRange(path: string, [min, max]: readonly [number, number], line: LineReport): void {
  if (min <= max) return;
  const message = `The game will throw an exception when it generates this loot: "${path}" runs from ${min} down to ${max}.`;
  line.addAtField('imc/reversed-range', { message, hint: `Write [${max},${min}].` }, path);
}

function checkIntegration(modid: string, line: LineReport): void {
  if (INTEGRATIONS.includes(modid)) return;
  const message = `The mod will log OK, but it has no integration with ${modid}.`;
  const hint = didYouMean(modid, INTEGRATIONS) ?? `It has them with ${INTEGRATIONS.join(', ')}.`;
  line.addAtField('imc/unknown-integration', { message, hint }, 'modid');
}
