import type { DiagnosticInfo } from '@modspec/core';
import { MODSPEC, run } from '../workspace.js';

const INTRODUCTION = `<!-- Written by "npm run generate" from each package's check/catalog.ts. -->

# Diagnostics

A diagnostic is \`{ severity, code, message, file, line, column, hint, count }\`. The message says what
the game will do, and the hint what to write instead. Repeats within a file are folded into one, with
a \`count\`. A file in an archive is named \`mod.jar!/path\`. \`modspec explain <code>\` prints the entries
below.

| Severity | Means |
| --- | --- |
| \`error\` | The game crashes, or rejects or drops the file or entry. |
| \`warning\` | It loads but does not do what was evidently meant, or it would be an error depending on something that the files do not show. |
| \`info\` | Worth knowing. Shown with \`--verbose\`. |
`;

export function diagnosticsPage(): string {
  const all = JSON.parse(run('node', [MODSPEC, 'explain', '--json'])) as (DiagnosticInfo & {
    code: string;
  })[];
  const lines = [INTRODUCTION.trimEnd()];
  let lastPackage: string | undefined;
  for (const { code, severity, summary, explanation, fix } of all) {
    const [name] = code.split('/');
    if (name !== lastPackage) {
      lines.push(
        '',
        `## ${name}`,
        '',
        '| Code | Severity | What happens | Fix |',
        '| --- | --- | --- | --- |',
      );
    }
    lastPackage = name;
    lines.push(
      `| \`${code}\` | ${severity} | **${cell(summary)}** ${cell(explanation)} | ${cell(fix)} |`,
    );
  }
  return `${lines.join('\n')}\n`;
}

/** Escapes what Markdown would take for markup, outside code spans. */
function cell(text: string): string {
  const escaped = text.replaceAll(/`[^`]*`|[<*\\]/g, (found) =>
    found.length > 1 ? found : `\\${found}`,
  );
  return escaped.replaceAll('|', '\\|');
}
