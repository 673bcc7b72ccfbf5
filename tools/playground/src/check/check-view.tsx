import { countOf, type Severity } from '@modspec/core';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { DiagnosticList } from '../ui/diagnostic-list.js';
import { DropZone } from '../ui/drop-zone.js';
import type { DroppedFile } from '../ui/dropped-files.js';
import { EXAMPLE_PACK } from './example.js';
import { runCheck, type CheckResult } from './run-check.js';

const SEVERITY_ORDER: readonly Severity[] = ['error', 'warning', 'info'];

export function CheckView(): JSX.Element {
  const [shown, setShown] = useState<{ name: string; result: CheckResult }>();
  const [progress, setProgress] = useState<string>();
  const running = useRef<AbortController>(null);

  async function check(files: readonly DroppedFile[]): Promise<void> {
    running.current?.abort();
    const own = (running.current = new AbortController());
    const name = [...new Set(files.map(({ path }) => path.split('/')[0]))].slice(0, 3).join(', ');
    setProgress('Starting');
    const result = await runCheck(files, setProgress, own.signal).finally(() => {
      if (running.current === own) setProgress(undefined);
    });
    if (!result) return;
    if (result.examined.length > 0) return setShown({ name, result });
    const [fault] = result.diagnostics;
    const why = fault
      ? `${fault.file}: ${fault.message}`
      : 'No file there is of a kind that modspec knows.';
    throw new Error(`Found nothing to examine in ${name || 'that folder'}. ${why}`);
  }

  useEffect(() => void check(EXAMPLE_PACK), []);

  return (
    <div class="columns">
      <div class="stack">
        <DropZone
          label="Drop a modpack, a datapack or a mod: a folder, zip or jar"
          takesFolders
          onFiles={check}
        />
        {progress && (
          <div class="card" role="status">
            <progress aria-label="Checking" />
            <p class="muted progress-text">{progress}</p>
            <button class="small" onClick={() => running.current?.abort()}>
              Cancel
            </button>
          </div>
        )}
        <p class="muted">
          modspec reads mod lists, tags, GeckoLib models and animations, relic datapacks, Ender IO
          recipes, capacitors in scripts, and Hardcore Ender Expansion's config.
        </p>
      </div>
      {shown && <Result {...shown} />}
    </div>
  );
}

function Result({ name, result }: { name: string; result: CheckResult }): JSX.Element {
  const [showsRemarks, setShowsRemarks] = useState(false);
  const [errors = [], warnings = [], remarks = []] = SEVERITY_ORDER.map((severity) =>
    result.diagnostics.filter((each) => each.severity === severity),
  );
  return (
    <div class="stack">
      <div class="card" role="status" aria-label="Summary">
        <div class="row">
          <strong>{name}</strong>
          <span class={errors.length > 0 ? 'badge error' : 'badge'}>
            {countOf(errors.length, 'error')}
          </span>
          <span class={warnings.length > 0 ? 'badge warning' : 'badge'}>
            {countOf(warnings.length, 'warning')}
          </span>
          {remarks.length > 0 && (
            <button
              class="small"
              aria-pressed={showsRemarks}
              onClick={() => setShowsRemarks(!showsRemarks)}
            >
              Show {countOf(remarks.length, 'remark')}
            </button>
          )}
        </div>
        <p class="muted">
          Examined {result.examined.join(', ')}. {result.notes.join(' ')}
        </p>
      </div>
      <DiagnosticList diagnostics={[...errors, ...warnings, ...(showsRemarks ? remarks : [])]} />
    </div>
  );
}
