import { countOf, type CombinedReport, type Diagnostic, type Severity } from '@modspec/core';
import { formatDiagnostic } from './diagnostics.js';
import type { Output } from './output.js';
import { bold, dim, green, red, yellow } from './style.js';

export function countSeverity(diagnostics: readonly Diagnostic[], severity: Severity): number {
  return diagnostics.filter((each) => each.severity === severity).length;
}

/** Prints the chosen diagnostics of a report with their source lines, then the summary. */
export function printReport(
  output: Output,
  report: CombinedReport,
  shown: readonly Diagnostic[],
): void {
  for (const diagnostic of shown) {
    output.line(`${formatDiagnostic(diagnostic, report.sourceLine(diagnostic))}\n`);
  }
  output.line(summarize(report, shown));
}

/** What was assumed, what was examined, and what came of it. */
export function summarize(report: CombinedReport, shown: readonly Diagnostic[]): string {
  if (report.fileCount === 0 && shown.length === 0) {
    const nothing = 'Found nothing to examine: no file here is of a kind that modspec knows.';
    return [...report.notes, nothing].join('\n');
  }
  const examined = report.examined.map(({ what, files }) => countOf(files.length, what));
  const [errors, warnings] = [countSeverity(shown, 'error'), countSeverity(shown, 'warning')];
  const colour = errors > 0 ? red : warnings > 0 ? yellow : green;
  const verdict = bold(colour(`${countOf(errors, 'error')}, ${countOf(warnings, 'warning')}`));
  const hidden = countSeverity(report.diagnostics, 'info') - countSeverity(shown, 'info');
  return [
    ...report.notes,
    `Examined ${examined.join(', ') || 'no file'}.`,
    verdict + (hidden > 0 ? dim(` (--verbose shows ${countOf(hidden, 'remark')})`) : ''),
  ].join('\n');
}
