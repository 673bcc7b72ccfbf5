import type { GoalAnalysis, GoalReport, PortChange, Quirk } from '@modspec/ai-tasks';
import { countOf } from '@modspec/core';
import { wrap } from '../../output/layout.js';
import { bold, cyan, dim, red, yellow } from '../../output/style.js';

const SCHEDULERS = [
  ['target', 'Target scheduler'],
  ['goal', 'Goal scheduler'],
] as const;

const NEVER_STARTS = {
  'lowest-priority': 'priority 2147483647 cannot take a flag',
  'zero-tick-rate': 'a tick rate of 0 crashes the game',
};

export function formatAnalysis(analysis: GoalAnalysis, columns: number): string {
  const { version, fullTickInterval, goals, quirks } = analysis;
  const pace = fullTickInterval === 1 ? 'every tick' : `every ${fullTickInterval} ticks`;
  const title = `${bold(`Minecraft ${version}`)}: ${countOf(goals.length, 'goal')}`;
  const sections = [fullTickInterval === 0 ? `${title}.` : `${title}; a full update ${pace}.`];
  for (const [selector, heading] of SCHEDULERS) {
    const own = goals.filter((goal) => goal.selector === selector);
    if (own.length === 0) continue;
    const lines = own.map((goal) => formatGoal(goal, columns));
    sections.push([`${bold(heading)}, in list order`, ...lines].join('\n'));
  }
  if (quirks.length > 0) {
    sections.push([bold('Quirks'), ...quirks.map((each) => formatQuirk(each, columns))].join('\n'));
  }
  return sections.join('\n\n');
}

export function formatPort(from: string, changes: readonly PortChange[], columns: number): string {
  const lines = changes.map((change) => {
    if (!('quirk' in change)) return indent(change.message, '  ', columns, '    ');
    const verdict = change.kind === 'quirk-gained' ? 'New quirk' : 'Gone';
    const goals = change.goals.length > 0 ? ` (${change.goals.join(', ')})` : '';
    return indent(`${verdict}: ${change.quirk}${goals}`, '  ', columns, '    ');
  });
  return [bold(`What changes from ${from}`), lines.join('\n') || '  Nothing.'].join('\n');
}

function formatGoal(goal: GoalReport, columns: number): string {
  const traits = [
    `priority ${goal.priority}`,
    goal.flags?.join(' ') || (goal.mutex ? `mutex ${goal.mutex}` : 'no controls'),
    ...(goal.interruptible ? [] : ['not interruptible']),
    ...(goal.added ? [] : ['not added at first']),
  ];
  const interrupters = new Set(goal.interruptedBy);
  const relations = [
    ['interrupts', goal.interrupts],
    ['interrupted by', goal.interruptedBy],
    ['waits for', goal.blockedBy.filter((name) => !interrupters.has(name))],
    ['runs with', goal.runsWith],
  ] as const;
  return [
    `  ${cyan(goal.name)}  ${dim(traits.join(', '))}`,
    ...(goal.neverStarts
      ? [`    ${red('never starts')}    ${NEVER_STARTS[goal.neverStarts]}`]
      : []),
    ...relations
      .filter(([, names]) => names.length > 0)
      .map(([label, names]) => indent(names.join(', '), `    ${label.padEnd(16)}`, columns)),
  ].join('\n');
}

function formatQuirk({ code, summary, findings }: Quirk, columns: number): string {
  const alone = findings.filter(({ others }) => others.length === 0).map(({ goal }) => goal);
  const lines = findings
    .filter(({ others }) => others.length > 0)
    .map(({ goal, others }) => `${goal}: ${others.join(', ')}`);
  if (alone.length > 0) lines.push(alone.join(', '));
  return [
    `  ${yellow(code)}`,
    indent(summary, '    ', columns),
    ...lines.map((line) => indent(line, '    - ', columns)),
  ].join('\n');
}

/** Wraps a text behind a lead, and lines the rest up under it. */
function indent(
  text: string,
  lead: string,
  columns: number,
  rest = ' '.repeat(lead.length),
): string {
  return lead + wrap(text, Math.max(40, columns - rest.length)).replaceAll('\n', `\n${rest}`);
}
