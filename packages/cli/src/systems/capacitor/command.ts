import {
  BUILT_IN_CAPACITORS,
  CAPACITOR_KEYS,
  checkCapacitorFiles,
  findIgnoredEntries,
  isKeyOwner,
  parseStack,
  readCapacitor,
} from '@modspec/capacitor';
import type { CapacitorConfig, CapacitorRules, ItemStack, KeyOwner } from '@modspec/capacitor';
import { didYouMean, expandArchives, ModspecError, suggestName } from '@modspec/core';
import { openPath } from '@modspec/core/node';
import type { Context, ExitCode } from '../../context.js';
import { formatDiagnostic } from '../../output/diagnostics.js';
import { green, red, yellow } from '../../output/style.js';
import { compareWithTiers, formatValues, TIERS } from './value-table.js';

interface CapacitorFlags {
  readonly machine?: readonly string[];
  readonly config?: string;
  readonly rules: CapacitorRules;
  readonly json?: boolean;
}

const OWNERS = [...new Set(CAPACITOR_KEYS.map(({ owner }) => owner))];
const MACHINES = OWNERS.filter(
  (owner) => owner.startsWith('block_') && owner !== 'block_machine_base',
);

export function run(context: Context, text: string, flags: CapacitorFlags): ExitCode {
  const { output, limits } = context;
  const { rules } = flags;
  const stack = findTier(text) ?? parseStack(text, { file: '<argument>', limits });
  const machines = flags.machine?.map(findMachine) ?? MACHINES;
  const { config, stopsGame } = loadConfig(context, flags.config);

  const capacitor = readCapacitor(stack, { rules, config });
  const ignored = findIgnoredEntries(stack.nbt ?? '{}', { rules });
  const values = capacitor ? compareWithTiers(capacitor, machines, config) : [];

  if (flags.json) {
    const tiers = TIERS.map(({ name }) => name);
    output.json({ source: capacitor?.source ?? 'none', tiers, values, ignored });
  } else {
    output.line(
      capacitor ? formatValues(values) : `${red('This is no capacitor.')} ${whyNone(stack)}`,
    );
    for (const { message, hint } of ignored) {
      output.line(`\n${yellow('ignored:')} ${message}\n${green('fix:')} ${hint}`);
    }
  }
  return capacitor && !stopsGame ? 0 : 1;
}

/** A built-in capacitor by its everyday name, such as `octadic`. */
function findTier(text: string): ItemStack | undefined {
  const wanted = text.toLowerCase().replaceAll(/[-_ ]/g, '');
  return BUILT_IN_CAPACITORS.find(
    ({ name }) => name.toLowerCase().replaceAll(/[- ]/g, '') === wanted,
  );
}

function findMachine(written: string): KeyOwner {
  const name = written
    .toLowerCase()
    .replace(/^enderio:/, '')
    .replaceAll(/[ -]/g, '_');
  const owner = [name, `block_${name}`, `item_${name}`].find(isKeyOwner);
  if (owner) return owner;
  const shortNames = MACHINES.map((machine) => machine.replace('block_', ''));
  const hint =
    didYouMean(name.replace('block_', ''), shortNames) ??
    `The machines are ${shortNames.join(', ')}.`;
  throw new ModspecError('unknown-machine', `"${written}" is no Ender IO machine.`, { hint });
}

function loadConfig(
  { output, limits }: Context,
  path: string | undefined,
): { config?: CapacitorConfig; stopsGame: boolean } {
  if (path === undefined) return { stopsGame: false };
  const packs = expandArchives([openPath(path, { limits })]).value;
  const { config, diagnostics, examined } = checkCapacitorFiles(packs, { limits });
  const problems = diagnostics.filter(
    ({ severity, file }) => severity !== 'info' && !file.endsWith('.zs'),
  );
  for (const problem of problems) output.note(`${formatDiagnostic(problem)}\n`);
  if (!examined.some(({ files }) => files.some((file) => file.endsWith('.xml')))) {
    output.note(`${path} holds no user XML file, so these are the core values.\n`);
  }
  return { config, stopsGame: problems.some(({ severity }) => severity === 'error') };
}

function whyNone({ item, count }: ItemStack): string {
  if (count === 0) return 'The stack is empty.';
  if (item === undefined) return 'The tag has no valid eiocap.';
  const items = BUILT_IN_CAPACITORS.map((each) => each.item);
  const meant = suggestName(item.replace(/^minecraft:/, 'enderio:'), items);
  return `${item} is not built in, and has no valid eiocap.${meant ? ` Did you mean "${meant}"?` : ''}`;
}
