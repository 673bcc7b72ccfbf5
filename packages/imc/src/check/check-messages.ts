import { describeEncoding, ModspecError } from '@modspec/core';
import type { ForgeValue } from '../config/forge-config.js';
import { PLACEHOLDER } from '../config/message-list.js';
import type { Registry } from '../items/registry.js';
import { isQueued, receiveLine, type Arrival } from '../queue/receive.js';
import { walkQueue, type ImcOptions } from '../queue/walk-queue.js';
import type { Diagnostics } from './catalog.js';
import { checkIds, checkPattern } from './check-ids.js';
import { explainResult } from './explain-result.js';
import { LineReport } from './line-report.js';
import { findPitfalls } from './pitfalls.js';

/** Runs a file's messages and explains each that goes wrong. Unlike the game, it survives a hang. */
export function checkMessages(
  entries: readonly ForgeValue[],
  registry: Registry,
  options: ImcOptions,
  diagnostics: Diagnostics,
): void {
  const arrived = entries.flatMap((entry) => {
    const line = new LineReport(entry, diagnostics);
    checkCharacters(line);
    const arrival = tryToReceive(line, options);
    return arrival && !reportIfNoMessage(line) ? { line, arrival } : [];
  });
  for (const { line, arrival, result } of walkQueue(arrived, registry, options).handled) {
    if (isQueued(arrival) && 'message' in result) {
      findPitfalls(result.message, arrival.nbt, line);
      checkIds(result.message, registry, line);
      // A pattern that cannot match has been explained better than its status would.
      if (checkPattern(result.message, arrival.nbt, registry, line)) continue;
    }
    explainResult(result, options, line);
  }
}

function tryToReceive(line: LineReport, options: ImcOptions): Arrival | undefined {
  try {
    return receiveLine(line.entry.text, options);
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    const { code, reason, hint, place } = error;
    if (code !== 'hang') throw new ModspecError(code, reason, { hint, place: line.entry.place });
    const evenSo = line.entry.text.startsWith('#') ? ' A # does not comment the line out.' : '';
    const message = `The game will freeze at start-up. ${reason}${evenSo}`;
    line.addInText('imc/hang', { message, hint }, place?.column);
    return undefined;
  }
}

/** These lines end in various errors, none of which names the real cause. */
function reportIfNoMessage(line: LineReport): boolean {
  const { text } = line.entry;
  const report = (what: string, hint: string): true => {
    const message = `The mod will take ${what} for a message, and log an error.`;
    line.add('imc/not-a-message', { message, hint });
    return true;
  };
  if (text === '') return report('this blank line', 'Remove it.');
  if (text === PLACEHOLDER) return report('its own placeholder', 'Remove the line.');
  const isComment = text.startsWith('#') || text.startsWith('//');
  return (
    isComment && report('this comment', 'Move it above the list, with a #: a list has no comments.')
  );
}

function checkCharacters(line: LineReport): void {
  const offset = line.entry.text.indexOf('\ufffd');
  if (offset < 0) return;
  const message = `This character is not valid UTF-8, so the mod will not get it. The file seems to be saved in ${describeEncoding('code-page')}.`;
  line.add('imc/bad-encoding', { message, hint: 'Save it as UTF-8.' }, offset);
}
