import type { TimelineCell } from '@modspec/ai-tasks';

const PLAIN_STATES = {
  running: 'runs',
  waiting: 'wishes to start, and waits for the next full tick',
  idle: 'does not wish to run',
  absent: 'is not in the list',
};

/** Completes the sentence "<goal> …". */
export function describeCell(cell: TimelineCell): string {
  if (cell.state !== 'blocked') return PLAIN_STATES[cell.state];
  switch (cell.reason) {
    case 'mutex-conflict':
      return `is blocked by ${cell.blockedBy}, which shares the mutex bits ${cell.bits}`;
    case 'uninterruptible':
      return `is blocked by ${cell.blockedBy}, which cannot be interrupted`;
    case 'flag-held':
      return `is blocked by ${cell.blockedBy}, which holds ${cell.flags.join(' and ')}`;
    case 'flag-not-released':
    case 'flag-held-by-ghost':
      return `is blocked by ${cell.blockedBy}, which has stopped but not let go of ${cell.flags.join(' and ')}`;
    case 'bits-disabled':
    case 'flag-disabled':
      return 'needs a control that is disabled';
    case 'lowest-priority':
      return 'has a priority that can never take a flag';
  }
}
