import { formatPlace, type Diagnostic, type Severity } from '@modspec/core';
import { bold, cyan, dim, green, red, yellow } from './style.js';

const COLOURS: Record<Severity, (text: string) => string> = {
  error: red,
  warning: yellow,
  info: cyan,
};
const GITHUB_LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  info: 'notice',
};
const WIDEST_EXCERPT = 110;
const LONGEST_MESSAGE = 600;

/** A diagnostic for people: its place, what the game will do, the source line and the fix. */
export function formatDiagnostic(diagnostic: Diagnostic, sourceLine?: string): string {
  const { severity, code, hint, line, column } = diagnostic;
  const colour = COLOURS[severity];
  const lines = [
    `${bold(oneLine(formatPlace(diagnostic)))} ${colour(severity)} ${dim(code)}`,
    `  ${oneLine(withCount(diagnostic))}`,
  ];
  if (sourceLine?.trim()) {
    const { text, caret } = excerpt(sourceLine, (column ?? 1) - 1);
    lines.push(`  ${dim(`${line} |`)} ${text}`);
    const gutter = dim(`${' '.repeat(String(line).length)} |`);
    if (column !== undefined) lines.push(`  ${gutter} ${' '.repeat(caret)}${colour('^')}`);
  }
  if (hint) lines.push(`  ${green('fix:')} ${oneLine(hint)}`);
  return lines.join('\n');
}

/** A workflow command, which GitHub Actions shows on the line that it names. */
export function formatGithubAnnotation(diagnostic: Diagnostic): string {
  const { severity, code, file, line, column, hint } = diagnostic;
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `${name}=${String(value).replaceAll(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
  const text = withCount(diagnostic) + (hint ? `\n${hint}` : '');
  const escaped = text.replaceAll(/[%\r\n]/g, encodeURIComponent);
  return `::${GITHUB_LEVELS[severity]} ${properties.join(',')}::${escaped}`;
}

function withCount({ message, count }: Diagnostic): string {
  return count === undefined ? message : `${message} (${count} times in this file)`;
}

/** Messages quote files, whose text may be endless or imitate a line of ours. */
function oneLine(text: string): string {
  const half = LONGEST_MESSAGE / 2;
  const short =
    text.length > LONGEST_MESSAGE ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
  return short.replaceAll('\n', '\\n');
}

/** The part of a line around an index, without its indentation. */
function excerpt(line: string, index: number): { text: string; caret: number } {
  const indent = Math.min(line.search(/\S/), index);
  const isFar = index - indent > WIDEST_EXCERPT - 20;
  const start = isFar ? index - WIDEST_EXCERPT / 2 : indent;
  const shown = line.slice(start, start + WIDEST_EXCERPT).replaceAll(/\p{Cc}/gu, ' ');
  const [before, after] = [isFar ? '…' : '', start + WIDEST_EXCERPT < line.length ? '…' : ''];
  return { text: before + shown.trimEnd() + after, caret: before.length + index - start };
}
