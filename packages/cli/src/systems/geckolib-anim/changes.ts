import { countOf } from '@modspec/core';
import type { AnimationChange } from '@modspec/geckolib-anim';
import { bold, green, red, yellow } from '../../output/style.js';
import { formatLength, formatNumber, formatVector } from './format.js';

type ChannelChange = Extract<AnimationChange, { type: 'channel' }>;

const MOST_CHANNELS_SHOWN = 3;
const UNITS = { rotation: '°', position: ' px', scale: '' };
const CAUSES: Readonly<Record<ChannelChange['cause'], string>> = {
  'keyframes-lost': 'loses its keyframes',
  'keyframes-gained': 'gains its keyframes',
  easing: 'eases differently',
  value: 'has other values',
};

/** Each animation, with its changes below it. Of many channels, only the greatest are listed. */
export function formatChanges(changes: readonly AnimationChange[]): string {
  const byAnimation = new Map<string, AnimationChange[]>();
  for (const change of changes) {
    const known = byAnimation.get(change.animation);
    if (known) known.push(change);
    else byAnimation.set(change.animation, [change]);
  }
  return [...byAnimation]
    .flatMap(([name, own]) => [bold(name), ...formatAnimation(own)])
    .join('\n');
}

function formatAnimation(changes: readonly AnimationChange[]): string[] {
  const channels = changes.filter((change) => change.type === 'channel');
  channels.sort((left, right) => right.difference - left.difference);
  const shown = [
    ...changes.filter(({ type }) => type !== 'channel'),
    ...channels.slice(0, MOST_CHANNELS_SHOWN),
  ];
  const hidden = changes.length - shown.length;
  const lines = shown.map(describe);
  if (hidden > 0) lines.push(`and ${countOf(hidden, 'more channel')} (--json lists all)`);
  return lines.map((line) => `  ${line}`);
}

function describe(change: AnimationChange): string {
  switch (change.type) {
    case 'dropped':
      return `${red('is dropped.')} ${change.reason}`;
    case 'restored':
      return green('loads, where it did not before');
    case 'length':
      return `${yellow('length')} ${formatLength(change.from)} becomes ${formatLength(change.to)}`;
    case 'instruction':
      return `${yellow('instruction')} at ${formatNumber(change.seconds)} s: "${change.from}" becomes "${change.to}"`;
    case 'channel': {
      const { bone, channel, cause, seconds, from, to } = change;
      const unit = UNITS[channel];
      const values = `${formatVector(from)}${unit} becomes ${formatVector(to)}${unit}`;
      return `${yellow(`${bone} ${channel}`)} ${CAUSES[cause]}: at ${formatNumber(seconds)} s, ${values}`;
    }
  }
}
