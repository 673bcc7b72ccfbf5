import type { ImcMessage, MessageKey } from '../messages/message.js';
import type { MessageResult } from '../queue/result.js';
import type { ImcOptions } from '../queue/walk-queue.js';
import type { LineReport } from './line-report.js';

const DROPPED = 'The mod will drop this message.';
const KEY_WITHOUT_SPACE = /^[\w:]+(?=[{\t\u00a0])/;

/** Refusing one of these leaves the table as the message wanted it. */
const HARMLESS_TO_REFUSE: readonly MessageKey[] = [
  'HEE:System:DisableIntegration',
  'HEE:Mobs:SetGooImmune',
  'HEE:Orb:MobAdd',
  'HEE:Orb:MobRemove',
];

/** Reports a status other than OK, unless it rests on a table whose real content is unknown. */
export function explainResult(result: MessageResult, options: ImcOptions, line: LineReport): void {
  const { reason, hint } = result;
  if (result.status === 'ERROR') {
    explainError(result, line);
  } else if (result.status === 'IGNORED') {
    const message = `The mod will ignore this message, and log nothing. ${reason}`;
    line.add('imc/unknown-key', { message, hint });
  } else if (result.status === 'WARN' && isRemovalCertain(result.message, options)) {
    line.add('imc/no-match', { message: `This message will remove nothing. ${reason}` });
  } else if (result.status === 'FAIL') {
    if (result.code === 'absent' && !isRemovalCertain(result.message, options)) return;
    const isHarmless = result.code !== 'boss' && HARMLESS_TO_REFUSE.includes(result.message.key);
    line.add('imc/refused', {
      message: `The mod will refuse this message. ${reason}`,
      hint: adviceOnRefusal(result.message, isHarmless || result.code === 'boss'),
      severity: isHarmless ? 'warning' : 'error',
    });
  }
}

function explainError(result: MessageResult & { status: 'ERROR' }, line: LineReport): void {
  const finding = { message: `${DROPPED} ${result.reason}`, hint: result.hint };
  // A later space may have cut the line in the wrong place, which gives a misleading error.
  const [key] = KEY_WITHOUT_SPACE.exec(line.entry.text) ?? [];
  if (key !== undefined || result.code === 'no-space') {
    const message = `${DROPPED} No ordinary space follows its key.`;
    const hint = 'Write the key, one space, then the fields in braces.';
    line.add('imc/no-space', { message, hint }, key?.length);
  } else if ('field' in result) {
    line.addAtField(`imc/${result.code}`, finding, result.field);
  } else if (result.code === 'parse') {
    line.addInText('imc/bad-text', finding, result.column);
  } else {
    line.add('imc/bad-key', finding);
  }
}

/** Of the tables that messages remove from, only the altar's is known without the caller's help. */
function isRemovalCertain(message: ImcMessage, { tables }: ImcOptions): boolean {
  switch (message.key) {
    case 'HEE:Orb:ItemBlacklist':
      return tables?.orbItems !== undefined;
    case 'HEE:Orb:MobRemove':
      return tables?.orbMobs !== undefined;
    case 'HEE:World:LootRemove':
      return tables?.loot?.[message.list] !== undefined;
    default:
      return true;
  }
}

function adviceOnRefusal({ key }: ImcMessage, isPointless: boolean): string {
  if (isPointless) return 'Remove the message.';
  if (key === 'HEE:World:LootAdd') return 'Give one message a damage range, such as [0,15].';
  if (key === 'HEE:DragonEssence:AddRecipe') return 'Send HEE:DragonEssence:RemoveRecipe first.';
  return 'Remove the message: it cannot override a built-in or earlier value.';
}
