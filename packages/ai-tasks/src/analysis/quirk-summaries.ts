/** The quirks that a list of goals can show. "Those named" are a finding's `others`. */
export const QUIRK_SUMMARIES = {
  'no-controls':
    'A goal without controls runs alongside everything and cannot be disabled: the usual cause of two goals fighting over movement.',
  'equal-priority':
    'Equal priority never displaces. If both wish to start, a goal beats those named only because it is listed first.',
  'endless-restart': 'A goal that wishes to start but not to continue restarts without end.',
  'short-wish-missed': 'A wish that ends before the next full tick is missed.',
  'lingers-beside-rival':
    'A goal listed before those named keeps running beside them until the next full tick.',
  'uninterruptible-blocks-all':
    'A goal that cannot be interrupted blocks and stops every better goal: also those named, which share no bit with it.',
  'ticks-twice': 'A goal without mutex bits that is added twice runs twice in each tick.',
  'second-add-ignored': 'Adding a goal again does nothing, and does not change its priority.',
  'disabled-starts-anyway':
    'A disabled goal starts anyway when nothing else runs, and is stopped at the next full tick.',
  'stopped-before-first-tick':
    'A goal listed before those named can be started and stopped within one tick, without a tick call.',
  'flags-released-late':
    'Once displaced, a goal holds its other flags against those named until the next full tick.',
  'lowest-priority': 'A goal with priority 2147483647 and any flag never starts.',
  'slow-timer':
    'A goal without everyTick is ticked every other tick, so its timers take twice as long unless they use the reduced delay.',
  'ticked-after-finishing': 'A goal with everyTick can be ticked once after it wished to stop.',
  'ghost-holds-flags':
    'If removeAll drops a goal while it runs, it gets no stop and keeps its flags, even against itself.',
  'changes-list-from-inside':
    "A goal that adds or removes those named from inside its own call can crash the game. Whether it does depends on its place, which another mod's goal can change.",
} as const;

export type QuirkCode = keyof typeof QUIRK_SUMMARIES;
