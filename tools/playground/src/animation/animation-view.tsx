import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DiagnosticList } from '../ui/diagnostic-list.js';
import { DropZone } from '../ui/drop-zone.js';
import type { DroppedFile } from '../ui/dropped-files.js';
import { Field, Select } from '../ui/field.js';
import { messageOf, Problem } from '../ui/problem.js';
import { EXAMPLE_FILES, VERSIONS, withDropped } from './assets.js';
import { buildScene, type Choices } from './scene.js';
import { inSeconds, Timeline } from './timeline.js';
import { useClock } from './use-clock.js';
import { Viewport } from './viewport.js';

const EXAMPLE: Choices = {
  files: EXAMPLE_FILES,
  version: '4.9.2',
  looping: 'walk',
  transitionTicks: 4,
  cues: [{ frame: 150, name: 'chomp' }],
};

export function AnimationView({ isShown }: { isShown: boolean }): JSX.Element {
  const [scene, setScene] = useState(() => buildScene(EXAMPLE));
  const [problem, setProblem] = useState<string>();
  const [isPlaying, setPlaying] = useState(!matchMedia('(prefers-reduced-motion)').matches);
  const { choices, take, tracks } = scene;
  const { files, cues } = choices;
  const [frame, setFrame] = useClock(isPlaying && isShown, take.frameCount);
  const names = [...take.assets.animations.animations.keys()];
  const diagnostics = useMemo(
    () => (
      <DiagnosticList
        diagnostics={take.assets.diagnostics.filter(({ severity }) => severity !== 'info')}
      />
    ),
    [take.assets],
  );

  function choose(change: Partial<Choices>): void {
    try {
      setScene(buildScene({ ...choices, ...change }, scene));
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  async function load(dropped: readonly DroppedFile[]): Promise<void> {
    setScene(buildScene({ ...choices, files: await withDropped(files, dropped), cues: [] }));
    setFrame(0);
  }

  const cue = (name?: string): void =>
    choose({ cues: [...cues, { frame: (frame + 1) % take.frameCount, name }] });

  function scrub(to: number): void {
    setPlaying(false);
    setFrame(to);
  }

  return (
    <div class="columns result-first">
      <div class="stack">
        <div class="card">
          <div class="row" role="group" aria-label="Version">
            {VERSIONS.map((version) => (
              <button
                key={version}
                aria-pressed={version === choices.version}
                onClick={() => choose({ version })}
              >
                GeckoLib {version[0]}
              </button>
            ))}
          </div>
          <Problem message={problem} />
          <div class="row">
            <Select
              label="Looping"
              value={choices.looping ?? ''}
              options={names}
              onChange={(looping) => choose({ looping })}
            />
            <Field label="Transition ticks">
              <input
                type="number"
                min={0}
                max={100}
                value={choices.transitionTicks}
                onInput={(event) =>
                  choose({
                    transitionTicks: Math.max(
                      0,
                      Math.trunc(event.currentTarget.valueAsNumber) || 0,
                    ),
                  })
                }
              />
            </Field>
          </div>
          <h2>Fire a trigger</h2>
          <div class="row" role="group" aria-label="Triggers">
            {names.map((name) => (
              <button key={name} onClick={() => cue(name)}>
                {name}
              </button>
            ))}
          </div>
          <div class="row">
            <button class="small" onClick={() => cue()}>
              Stop the trigger
            </button>
            <button class="small" onClick={() => choose({ cues: [] })}>
              Clear the timeline
            </button>
          </div>
          <p class="muted">
            Triggers stay on the timeline, so you can scrub over them or switch versions.
          </p>
        </div>
        <DropZone label="Drop your own model, animations and texture" onFiles={load} />
        <p class="muted">
          Showing {files.model.name}, {files.animations.name} and {files.texture.name}.
        </p>
      </div>
      <div class="stack">
        <div class="card">
          <Viewport files={files} take={take} frame={frame} />
          <div class="row">
            <button class="primary" onClick={() => setPlaying(!isPlaying)}>
              {isPlaying ? 'Pause' : 'Play'}
            </button>
            <code>{inSeconds(frame)}</code>
            <span class="muted">Drag to orbit, scroll to zoom.</span>
          </div>
          <Timeline tracks={tracks} frame={frame} frameCount={take.frameCount} onScrub={scrub} />
        </div>
        {diagnostics}
      </div>
    </div>
  );
}
