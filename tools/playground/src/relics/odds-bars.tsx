import type { EntryChance } from '@modspec/relic';
import type { JSX } from 'preact';

const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 3 });

export function describeChance(chance: number): string {
  if (chance === 0) return 'never';
  return (
    percent.format(chance) +
    (chance < 0.1 ? ` (1 in ${Math.round(1 / chance).toLocaleString('en')})` : '')
  );
}

export function OddsBars({
  title,
  chances,
}: {
  title: string;
  chances: readonly EntryChance[];
}): JSX.Element {
  const largest = Math.max(...chances.map(({ chance }) => chance)) || 1;
  return (
    <div class="card">
      <h2>{title}</h2>
      <ul class="bars" aria-label={title}>
        {chances.map(({ id, chance }) => (
          <li key={id}>
            <span>{id}</span>
            <span class="bar" style={{ width: `${(chance / largest) * 100}%` }} />
            <span class="number">{describeChance(chance)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
