import type { RunPhase } from '../messages/message.js';
import { isQueued, type Arrival } from './receive.js';
import type { MessageResult } from './result.js';

interface Handled {
  readonly sender: string;
  readonly arrival: Arrival;
  readonly result: MessageResult;
}

const PHASES: readonly (readonly [RunPhase, string])[] = [
  ['postInit', 'PostInit'],
  ['loadComplete', 'LoadComplete'],
];

/** The log of messages in queue order. Its tags and its order are the mod's, its wording is not. */
export function writeLog(handled: readonly Handled[]): string[] {
  const log: string[] = [];
  const write = (tag: string, text: string): unknown => log.push(`[HEE-IMC] [${tag}] ${text}`);

  for (const { sender, arrival, result } of handled) {
    if (!isQueued(arrival) && result.status === 'ERROR') {
      write('ERROR', `Message from ${sender}: ${result.reason}`);
    }
  }
  for (const [phase, name] of PHASES) {
    write('STATE', `Running the messages of ${name}.`);
    for (const { sender, arrival, result } of handled) {
      if (!isQueued(arrival) || !('ran' in result) || result.ran !== phase) continue;
      write('RUN', `Message from ${sender}: ${arrival.key} ${arrival.text}`);
      write(result.status, result.reason);
      if ('emptied' in result) write('WARN', 'No orb item is left.');
    }
  }
  return log;
}
