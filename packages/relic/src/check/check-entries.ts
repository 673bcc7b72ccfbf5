import { didYouMean } from '@modspec/core';
import type { RelicAffix } from '../content/affix.js';
import type { MapContent } from '../content/map-content.js';
import type { RelicRarity } from '../content/rarity.js';
import type { RelicType } from '../content/relic-type.js';
import type { RelicStat } from '../content/stat.js';
import { rulesOf } from '../database/versions.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import { rarityColor, TEXT_FORMATS } from '../text/labels.js';
import { EntryReport } from './entry-report.js';
import { fileEntries, type Subject } from './subject.js';
import { printFloat } from './wording.js';

const MAPS_FAIL = 'every map that places content fails to generate';

/** Checks each entry on its own. */
export function checkEntries({ database, diagnostics }: Subject): void {
  function apply<Entry>(
    registry: ExileRegistryContainer<Entry>,
    ...rules: ((entry: Entry, report: EntryReport) => void)[]
  ): void {
    for (const { entry, file } of fileEntries(registry)) {
      for (const rule of rules) rule(entry, new EntryReport(file, diagnostics));
    }
  }
  const { hasImplicits } = database.rules;
  apply(database.types, checkType, (type, report) =>
    checkRetired(type, report, database.rules.retiredTypes.has(type.id)),
  );
  apply(database.stats, checkLimits, checkContentFields);
  apply(database.affixes, checkMods, (affix, report) =>
    checkRelicType(affix, report, hasImplicits),
  );
  apply(database.rarities, checkRarity);
  apply(database.mapContents, checkBlocks);
}

function checkType(entry: RelicType, report: EntryReport): void {
  if (entry.weight <= 0) return;
  if (!entry.item_id) report.missing('item_id', 'this type has no item to drop', 'warning');
  if (entry.max_equipped > 0 || !report.isWritten('max_equipped')) return;
  report.add('relic/never-applies', 'max_equipped', {
    message: `"max_equipped" is ${entry.max_equipped}, so relics of this type drop, but never count.`,
    hint: 'Write 1 or more, or switch the type off with "enabled": false.',
  });
}

function checkRetired(
  { id, weight }: RelicType,
  report: EntryReport,
  isRetiredHere: boolean,
): void {
  const readAs = rulesOf('next').retiredTypes.get(id);
  if (readAs === undefined || weight <= 0) return;
  report.add('relic/never-applies', 'id', {
    message: `Under the next rules a saved relic of the type "${id}" is read as "${readAs}", and has that type's name and "max_equipped".`,
    hint: `Use "${readAs}" or a new id, unless the pack is for Dungeon Realm 1.1.12 (--realm 1.1.12).`,
    severity: isRetiredHere ? 'warning' : 'info',
  });
}

function checkLimits(entry: RelicStat, report: EntryReport): void {
  const { min, max, base } = entry;
  const lacksMax = !report.isPatch && !report.isWritten('max');
  if (lacksMax) return;
  if (min > max) {
    report.badRange(
      'min',
      `"min" (${printFloat(min)}) is above "max" (${printFloat(max)}), so every total is one or the other.`,
    );
  } else if (base < min || base > max) {
    report.badRange(
      'base',
      `"base" (${printFloat(base)}) is outside ${printFloat(min)} to ${printFloat(max)}. It counts as it is until a relic gives the stat, and is then capped.`,
    );
  }
}

function checkContentFields(entry: RelicStat, report: EntryReport): void {
  if (entry.map_content_id === null) {
    if (entry.serializer === 'content_weight') report.missing('map_content_id', MAPS_FAIL, 'error');
    else report.missing('map_content_id', 'the stat does nothing', 'warning');
  }
  const { data } = entry;
  if (data === null) {
    report.missing('data', MAPS_FAIL, 'error');
  } else if (data?.type === null) {
    report.add('relic/unknown-value', 'data.type', {
      message: '"data.type" is missing or unknown, so the stat does nothing and its tooltip fails.',
      hint: 'Write "ADDITION" or "MULTIPLY".',
      severity: 'error',
    });
  } else if (data?.map_content_id === null && report.isWritten('map_content_id')) {
    report.add('relic/misplaced-field', 'map_content_id', {
      message: `"map_content_id" belongs in "data". Here the game ignores it, and ${MAPS_FAIL}.`,
      hint: 'Move it into "data".',
      severity: 'error',
    });
  } else if (data?.map_content_id === null) {
    report.missing('data.map_content_id', MAPS_FAIL, 'error');
  }
}

function checkRelicType(entry: RelicAffix, report: EntryReport, failsHere: boolean): void {
  const { relic_type, implicit } = entry;
  if (relic_type === null && implicit) {
    const effect = `every roll of any relic fails under the next rules${failsHere ? '' : ', though not under 1.1.12'}`;
    report.missing('relic_type', effect, failsHere ? 'error' : 'warning');
  } else if (!relic_type && !implicit) {
    report.add('relic/missing-field', 'relic_type', {
      message: '"relic_type" is missing or empty, so this affix never rolls.',
      hint: 'Name a type. Only an implicit affix can be for every type.',
    });
  }
}

function checkMods(entry: RelicAffix, report: EntryReport): void {
  const { mods } = entry;
  const fails = 'a relic with this affix makes the map device fail';
  if (!mods) report.missing('mods', fails, 'error');
  mods?.forEach((mod, index) => {
    const path = `mods[${index}]`;
    if (!mod) {
      report.missing(path, fails, 'error');
      return;
    }
    if (!mod.stat) report.missing(`${path}.stat`, 'this mod does nothing', 'warning');
    if (mod.min > mod.max && report.isWritten(`${path}.max`)) {
      report.badRange(
        `${path}.min`,
        `"${path}.min" (${printFloat(mod.min)}) is above its "max" (${printFloat(mod.max)}), so a better roll gives less.`,
      );
    }
  });
}

function checkRarity(entry: RelicRarity, report: EntryReport): void {
  const { min_affix_percent: min, max_affix_percent: max } = entry;
  if (max < 1) {
    report.badRange(
      'max_affix_percent',
      `"max_affix_percent" (${max}) is below 1, so every affix rolls at 0%.`,
    );
  } else if (min > max) {
    report.badRange(
      'min_affix_percent',
      `"min_affix_percent" (${min}) is above "max_affix_percent" (${max}), so every affix rolls at ${min}%.`,
    );
  }
  const { text_format } = entry.base_data;
  if (text_format === null || text_format === rarityColor(entry)) return;
  report.add('relic/unknown-value', 'base_data.text_format', {
    message: `"base_data.text_format" is "${text_format}", which is no formatting name, so the rarity is grey.`,
    hint: didYouMean(text_format, TEXT_FORMATS) ?? 'Write one in capitals, such as "DARK_AQUA".',
  });
}

function checkBlocks(entry: MapContent, report: EntryReport): void {
  const { min_blocks: min, max_blocks: max } = entry;
  if (min <= max) return;
  report.badRange(
    'min_blocks',
    `"min_blocks" (${min}) is above "max_blocks" (${max}), so there are always ${max < 1 ? 0 : min}.`,
  );
}
