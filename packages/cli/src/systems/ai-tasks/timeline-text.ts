import type { Timeline, TimelineCell, TimelineRow } from '@modspec/ai-tasks';
import { table, wrap } from '../../output/layout.js';
import { bold, cyan, dim, green, red, yellow } from '../../output/style.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SYMBOLS = { waiting: '~', idle: '.', absent: ' ' };
const COLOURS: Record<string, typeof red> = {
  '#': green,
  '^': yellow,
  '!': yellow,
  '~': yellow,
  '.': dim,
};
const LEGEND = [
  '# runs   a letter: blocked by that goal   = cannot take its controls   ~ waits for a full tick',
  '^ stops and starts again   ! starts and stops in one tick   . has no wish   blank: not added',
];

type BlockedCell = Extract<TimelineCell, { state: 'blocked' }>;

export function formatTimeline(timeline: Timeline, columns: number): string {
  const { ticks, rows, crash } = timeline;
  const blocks = formatBlocks(rows);
  return [
    ticks.length > 0 && `${bold('Timeline')}\n${formatGrid(timeline, columns)}`,
    ticks.length > 0 && dim(LEGEND.join('\n')),
    blocks !== '' && `${bold('Who blocks whom')}\n${blocks}`,
    crash && wrap(`${red(`Tick ${crash.tick}:`)} ${crash.message} [${crash.code}]`, columns),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A row for each goal and a column for each tick, continued below when the screen is full. */
export function formatGrid({ ticks, rows }: Timeline, columns: number): string {
  const letters = new Map(rows.map(({ name }, index) => [name, LETTERS[index] ?? '?']));
  const labelWidth = rows.reduce((widest, { name }) => Math.max(widest, name.length + 4), 11);
  const width = Math.max(10, Math.floor((columns - labelWidth) / 10) * 10);
  const pages: string[] = [];
  for (let from = 0; from < ticks.length; from += width) {
    const shown = ticks.slice(from, from + width);
    const lines = [
      [dim('tick'), dim(ruler(from + 1, shown.length))],
      [
        dim('full tick'),
        dim(
          shown
            .map(({ full }) => (full ? '|' : ' '))
            .join('')
            .trimEnd(),
        ),
      ],
      ...rows.map(({ name, cells }) => [
        `${letters.get(name)} ${cyan(name)}`,
        colour(
          cells
            .slice(from, from + width)
            .map((cell) => symbolOf(cell, letters))
            .join(''),
        ),
      ]),
    ];
    pages.push(table(lines));
  }
  return pages.join('\n\n');
}

/** Each stretch of ticks in which a goal was blocked for one reason, in words. */
export function formatBlocks(rows: readonly TimelineRow[]): string {
  const lines = rows.flatMap(({ name, cells }) => {
    const causes = cells.map((cell) => (cell.state === 'blocked' ? describeBlock(cell) : ''));
    let first = 1;
    return causes.flatMap((cause, index) => {
      const tick = index + 1;
      if (cause !== causes[index - 1]) first = tick;
      if (cause === '' || cause === causes[index + 1]) return [];
      return [[cyan(name), first === tick ? `tick ${tick}` : `ticks ${first}-${tick}`, cause]];
    });
  });
  return table(lines);
}

/** The number of every tenth tick, each starting in its own column. */
function ruler(firstTick: number, length: number): string {
  const marks = Array.from({ length: Math.ceil(length / 10) }, (_, at) => firstTick + at * 10);
  return marks
    .map((tick) => String(tick).padEnd(10))
    .join('')
    .trimEnd();
}

function symbolOf(cell: TimelineCell, letters: ReadonlyMap<string, string>): string {
  if (cell.state === 'running') return cell.stopped ? '^' : '#';
  if (cell.started) return '!';
  if (cell.state !== 'blocked') return SYMBOLS[cell.state];
  return 'blockedBy' in cell ? (letters.get(cell.blockedBy) ?? '?') : '=';
}

function colour(symbols: string): string {
  return symbols.replaceAll(/(\S)\1*/g, (run, symbol: string) => (COLOURS[symbol] ?? red)(run));
}

function describeBlock(cell: BlockedCell): string {
  switch (cell.reason) {
    case 'mutex-conflict':
      return `${cell.blockedBy} runs, and shares the mutex bits ${cell.bits}`;
    case 'uninterruptible':
      return `${cell.blockedBy} runs, and cannot be interrupted`;
    case 'flag-held':
      return `${cell.blockedBy} holds ${cell.flags.join(', ')}`;
    case 'flag-not-released':
      return `${cell.blockedBy} has stopped, but holds ${cell.flags.join(', ')} until a full tick`;
    case 'flag-held-by-ghost':
      return `${cell.blockedBy} was dropped without a stop, and holds ${cell.flags.join(', ')}`;
    case 'bits-disabled':
      return `the mutex bits ${cell.bits} are disabled`;
    case 'flag-disabled':
      return `disabled: ${cell.flags.join(', ')}`;
    case 'lowest-priority':
      return 'priority 2147483647 cannot take a flag';
  }
}
