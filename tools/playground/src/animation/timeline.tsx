import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { FRAMES_PER_SECOND, type Track } from './take.js';

interface TimelineProps {
  readonly tracks: readonly Track[];
  readonly frame: number;
  readonly frameCount: number;
  readonly onScrub: (frame: number) => void;
}

const RECENT_EVENTS = 4;

export const inSeconds = (frame: number): string => `${(frame / FRAMES_PER_SECOND).toFixed(2)} s`;

export function Timeline({ tracks, frame, frameCount, onScrub }: TimelineProps): JSX.Element {
  const lanes = useMemo(
    () => tracks.map((track) => <Lane key={track.name} track={track} frameCount={frameCount} />),
    [tracks, frameCount],
  );
  const recent = tracks
    .flatMap(({ moments }) =>
      moments.filter((moment) => moment.frame <= frame).slice(-RECENT_EVENTS),
    )
    .sort((left, right) => right.frame - left.frame)
    .slice(0, RECENT_EVENTS);

  return (
    <div class="timeline">
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={inSeconds(frame)}
        max={frameCount - 1}
        value={frame}
        onInput={(event) => onScrub(event.currentTarget.valueAsNumber)}
      />
      {tracks.map(({ name, spans }, index) => {
        const now = spans.find(({ to }) => frame < to);
        return (
          <div key={name} class="track" role="group" aria-label={name}>
            <p>
              <strong>{name}</strong> <code>{now?.state}</code>{' '}
              <span class="muted">{now?.animation}</span>
            </p>
            <div class="lane">
              {lanes[index]}
              <i class="playhead" style={{ left: `${(frame / frameCount) * 100}%` }} />
            </div>
          </div>
        );
      })}
      <ol class="events" aria-label="Latest events">
        {recent.map(({ frame: at, kind, text }, index) => (
          <li key={index}>
            <i class={`moment ${kind}`} />{' '}
            <span class="muted">
              {inSeconds(at)} {kind}
            </span>{' '}
            {text}
          </li>
        ))}
      </ol>
    </div>
  );
}

function Lane({ track, frameCount }: { track: Track; frameCount: number }): JSX.Element {
  const percent = (frames: number): string => `${(frames / frameCount) * 100}%`;
  return (
    <>
      {track.spans.map(({ from, to, state, animation = '' }) => (
        <span
          key={from}
          class={`span ${state.toLowerCase()}`}
          style={{ left: percent(from), width: percent(to - from) }}
          title={`${state} ${animation}`}
        />
      ))}
      {track.moments.map(({ frame, kind, text }, index) => (
        <i
          key={`moment ${index}`}
          class={`moment ${kind}`}
          style={{ left: percent(frame) }}
          title={`${inSeconds(frame)} ${kind}: ${text}`}
        />
      ))}
    </>
  );
}
