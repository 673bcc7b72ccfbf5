import { CHANNELS, type Animation, type Channel } from '@modspec/geckolib-anim';
import { table } from '../../output/layout.js';
import { bold, red, yellow } from '../../output/style.js';
import { formatNumber, formatVector } from './format.js';
import type { Trace, TraceEvent } from './trace.js';

/** A row for each frame. Of each bone, it shows the channels that one of the animations has. */
export function formatTrace(
  { frames, crash }: Trace,
  boneNames: readonly string[],
  animations: readonly Animation[],
): string {
  const columns = boneNames.flatMap((bone) =>
    channelsOf(bone, animations).map((channel) => ({ bone, channel })),
  );
  const heading = [
    'tick',
    'state',
    'animation',
    'at',
    ...columns.map(({ bone, channel }) => `${bone} ${channel}`),
    'events',
  ];
  const rows = frames.map(
    ({ tick, state, transitioning, animation, animationTick, bones, events }) => [
      formatNumber(tick),
      // Version 5 has no state for a transition.
      transitioning && !/^transitioning$/i.test(state) ? `${state} (blend)` : state,
      animation ?? '-',
      formatNumber(animationTick),
      ...columns.map(({ bone, channel }) => formatVector(bones.get(bone)![channel])),
      events.map(describeEvent).join('; '),
    ],
  );
  const text = table([heading.map(bold), ...rows], { alignRight: [0, 3] });
  if (!crash) return text;
  const verdict = red(`The game crashes at tick ${formatNumber(crash.tick)}.`);
  return `${text}\n\n${verdict} ${crash.message}`;
}

function channelsOf(name: string, animations: readonly Animation[]): readonly Channel[] {
  const bones = animations.flatMap(({ bones }) => bones.filter((bone) => bone.name === name));
  const animated = CHANNELS.filter((channel) => bones.some((bone) => bone[channel].length > 0));
  return animated.length > 0 ? animated : ['rotation'];
}

function describeEvent(event: TraceEvent): string {
  const text =
    event.type === 'stop' ? 'stop trigger' : `${event.type} ${event.value.replaceAll('\n', '\\n')}`;
  if (!('result' in event) || event.result.outcome === 'reached') return text;
  return `${text} ${yellow(`(${event.result.outcome}: ${event.result.message})`)}`;
}
