import { formatPlace, type Diagnostic } from '@modspec/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

export interface ShownDiagnostic extends Diagnostic {
  readonly sourceLine?: string;
}

const CONTEXT = 70;
const PAGE_SIZE = 100;

export function DiagnosticList({
  diagnostics,
}: {
  diagnostics: readonly ShownDiagnostic[];
}): JSX.Element | null {
  const [shown, setShown] = useState(PAGE_SIZE);
  return diagnostics.length === 0 ? null : (
    <>
      <ul class="stack" aria-label="Diagnostics">
        {diagnostics.slice(0, shown).map((diagnostic, index) => (
          <DiagnosticCard key={index} diagnostic={diagnostic} />
        ))}
      </ul>
      {diagnostics.length > shown && (
        <button onClick={() => setShown(shown + PAGE_SIZE)}>Show more</button>
      )}
    </>
  );
}

function DiagnosticCard({ diagnostic }: { diagnostic: ShownDiagnostic }): JSX.Element {
  const { severity, code, message, hint, count, sourceLine } = diagnostic;
  return (
    <li class={`card diagnostic ${severity}`}>
      <div class="row">
        <span class="badge">{severity}</span>
        <code class="muted">{code}</code>
        <code class="place">{formatPlace(diagnostic)}</code>
      </div>
      <p>
        {message} {count && <span class="muted">({count} times in this file)</span>}
      </p>
      {sourceLine?.trim() && <SourceLine {...diagnostic} text={sourceLine} />}
      {hint && (
        <p>
          <strong class="fix">Fix</strong> {hint}
        </p>
      )}
    </li>
  );
}

function SourceLine({
  text,
  line,
  column = 1,
}: {
  text: string;
  line?: number;
  column?: number;
}): JSX.Element {
  const start = Math.max(0, column - 1 - CONTEXT);
  const [, marked, after] =
    /^("[^"]*"|[\w.]+|.?)(.*)/s.exec(text.slice(column - 1, column + 2 * CONTEXT)) ?? [];
  return (
    <pre class="source">
      <span class="muted">{line}</span>
      <span>
        {start > 0 && '…'}
        {text.slice(start, column - 1).trimStart()}
        <mark>{marked}</mark>
        {after}
      </span>
    </pre>
  );
}
