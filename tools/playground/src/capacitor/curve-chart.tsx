import { createCapacitor, type CapacitorKey } from '@modspec/capacitor';
import type { JSX } from 'preact';

const [WIDTH, HEIGHT, LEFT, BOTTOM, MARGIN] = [640, 240, 56, 28, 14];
const SAMPLES_PER_LEVEL = 20;
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** A key's value against the level, with a dot at the capacitor's own. */
export function CurveChart({ name, level }: { name: CapacitorKey; level: number }): JSX.Element {
  const valueAt = (at: number): number =>
    createCapacitor(at).resolve(name, { enhanced: false }).float;
  const lastLevel = Math.min(Math.max(6, Math.ceil(level + 0.5) || 0), 16);
  const levels = Array.from(
    { length: lastLevel * SAMPLES_PER_LEVEL + 1 },
    (_, index) => index / SAMPLES_PER_LEVEL,
  );
  const top = Math.max(...levels.map(valueAt)) || 1;
  const x = (at: number): number => LEFT + (at / lastLevel) * (WIDTH - LEFT - MARGIN);
  const y = (value: number): number => MARGIN + (1 - value / top) * (HEIGHT - MARGIN - BOTTOM);
  const points = levels.map((at) => `${x(at)},${y(valueAt(at))}`).join(' ');

  return (
    <svg
      class="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${name} by level`}
    >
      {[0, top / 2, top].map((value) => (
        <g key={value}>
          <line x1={LEFT} x2={WIDTH - MARGIN} y1={y(value)} y2={y(value)} />
          <text x={LEFT - 8} y={y(value) + 4} text-anchor="end">
            {compact.format(value)}
          </text>
        </g>
      ))}
      {levels.filter(Number.isInteger).map((at) => (
        <text key={at} x={x(at)} y={HEIGHT - 6} text-anchor="middle">
          {at === 0 ? 'level 0' : at}
        </text>
      ))}
      <polygon points={`${x(0)},${y(0)} ${points} ${x(lastLevel)},${y(0)}`} />
      <polyline points={points} />
      {level >= 0 && level <= lastLevel && <circle cx={x(level)} cy={y(valueAt(level))} r="6" />}
    </svg>
  );
}
