import { CORE_DIAGNOSTICS, countOf, DiagnosticList, ModspecError, runChecks } from '@modspec/core';
import type { Check, CombinedReport, FileTree } from '@modspec/core';
import { openPath } from '@modspec/core/node';
import type { Context, ExitCode } from '../context.js';
import { formatGithubAnnotation } from '../output/diagnostics.js';
import { countSeverity, printReport, summarize } from '../output/report.js';
import { checksOf, findDiagnostic } from '../systems/index.js';

type CheckFlags = {
  readonly format: 'pretty' | 'json' | 'github';
  readonly ignore?: readonly string[];
  readonly maxWarnings?: number;
  readonly verbose?: boolean;
};

export function run(context: Context, paths: readonly string[], flags: CheckFlags): ExitCode {
  const { output } = context;
  const ignored = new Set(flags.ignore?.map((code) => findDiagnostic(code).code));
  const found = checkPaths(context, paths, checksOf({ ...flags, limits: context.limits }));
  const report = {
    ...found,
    diagnostics: found.diagnostics.filter(({ code }) => !ignored.has(code)),
  };
  const shown = report.diagnostics.filter(({ severity }) => flags.verbose || severity !== 'info');

  if (flags.format === 'pretty') {
    printReport(output, report, shown);
  } else if (flags.format === 'json') {
    output.json({ diagnostics: shown, files: report.fileCount });
    for (const note of report.notes) output.note(note);
  } else {
    for (const diagnostic of shown) output.line(formatGithubAnnotation(diagnostic));
    output.line(summarize(report, shown));
  }

  const { maxWarnings = Infinity } = flags;
  const hasTooManyWarnings = countSeverity(shown, 'warning') > maxWarnings;
  if (hasTooManyWarnings)
    output.note(`More than ${countOf(maxWarnings, 'warning')} (--max-warnings).`);
  return hasTooManyWarnings || countSeverity(shown, 'error') > 0 ? 1 : 0;
}

/** Runs checks on paths, with a progress line. An unreadable path ends the command. */
export function checkPaths(
  { output, limits }: Context,
  paths: readonly string[],
  checks: readonly Check[],
): CombinedReport {
  const unopened = new DiagnosticList(CORE_DIAGNOSTICS);
  const trees = [...new Set(paths)].flatMap((path): FileTree[] => {
    output.progress(`Listing ${path}`);
    try {
      return [openPath(path, { limits })];
    } catch (error) {
      // A damaged archive is a finding about the pack, not a wrong call.
      if (!(error instanceof ModspecError) || error.code === 'unreadable-file') throw error;
      unopened.addUnreadable(path, error);
      return [];
    }
  });
  const reportUnopened: Check = () => ({
    diagnostics: unopened.toArray(),
    examined: [],
    notes: [],
  });
  let count = 0;
  const onRead = (file: string): void => output.progress(`Checking (${++count}) ${file}`);
  return runChecks(trees, [reportUnopened, ...checks], { onRead });
}
