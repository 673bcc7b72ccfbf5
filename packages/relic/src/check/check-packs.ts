import { DiagnosticList, formatPlace } from '@modspec/core';
import type { CheckReport, Diagnostic, FileTree } from '@modspec/core';
import type { RelicDatabaseOptions } from '../database/options.js';
import { loadRelicDatabase } from '../database/relic-database.js';
import { RELIC_DIAGNOSTICS } from './catalog.js';
import { checkAffixCounts } from './check-affix-counts.js';
import { checkEntries } from './check-entries.js';
import { checkFiles } from './check-files.js';
import { checkLanguage } from './check-language.js';
import { checkReferences, checkUnusedStats } from './check-references.js';
import { checkRivals } from './check-rivals.js';
import { checkWeights } from './check-weights.js';
import { surveyPacks } from './find-packs.js';

/**
 * Finds and checks relic files at any depth, as `findRelicPacks` does. As mods may be missing,
 * `acceptUnknownSerializers` is on by default here.
 */
export function checkRelicFiles(
  trees: readonly FileTree[],
  options: RelicDatabaseOptions = {},
): CheckReport {
  const { packs, unseen } = surveyPacks(trees);
  const loaded = loadRelicDatabase(packs, { acceptUnknownSerializers: true, ...options });
  const database = loaded.value;
  const diagnostics = new DiagnosticList(RELIC_DIAGNOSTICS);
  const subject = { database, diagnostics };

  for (const { file, cause, hint } of unseen) {
    diagnostics.add(
      'relic/unseen-file',
      { file },
      { message: `The game does not see this, because ${cause}.`, hint },
    );
  }
  for (const registry of database.registries) {
    checkFiles(registry, diagnostics);
    checkRivals(registry, diagnostics);
  }
  checkEntries(subject);
  const { lacksMods } = checkReferences(subject);
  checkUnusedStats(subject);
  checkAffixCounts(subject);
  checkWeights(subject);
  checkLanguage(subject, packs, { limits: options.limits, lacksMods });

  const files = [...database.registries.flatMap((registry) => registry.files), ...unseen];
  return {
    diagnostics: withoutRepeats(loaded.diagnostics, diagnostics.toArray()),
    examined: [{ what: 'relic file', files: files.map(({ file }) => file) }],
    notes: [],
  };
}

/** Where a rule explains a value, that the game also flags it is the same cause again. */
function withoutRepeats(
  ofLoading: readonly Diagnostic[],
  ofRules: readonly Diagnostic[],
): Diagnostic[] {
  // A missing field has the place of its file's opening brace, which many causes share.
  const atValues = ofRules.filter(
    ({ code }) => code === 'relic/misplaced-field' || code === 'relic/unknown-value',
  );
  const explained = new Set(atValues.map(formatPlace));
  return [...ofLoading.filter((diagnostic) => !explained.has(formatPlace(diagnostic))), ...ofRules];
}
