import { ModspecError, type Check } from '@modspec/core';
import { checkModpackFiles, type GameHints, type ModList } from '@modspec/modpack';
import { checkPaths } from '../../commands/check.js';
import type { Context, ExitCode } from '../../context.js';
import { table } from '../../output/layout.js';
import { countSeverity, printReport } from '../../output/report.js';
import { bold, dim } from '../../output/style.js';

interface ModsFlags extends GameHints {
  readonly verbose?: boolean;
  readonly json?: boolean;
}

export function run(context: Context, paths: readonly string[], flags: ModsFlags): ExitCode {
  const { output, limits } = context;
  let modLists: readonly ModList[] = [];
  const check: Check = (packs) => {
    const found = checkModpackFiles(packs, { ...flags, limits });
    modLists = found.modLists;
    return found;
  };
  const report = checkPaths(context, paths, [check]);
  const shown = report.diagnostics.filter(({ severity }) => flags.verbose || severity !== 'info');
  if (modLists.length === 0 && report.notes.length === 0 && shown.length === 0) {
    const hint = 'Give a mods folder, or the folder that holds it.';
    throw new ModspecError('no-mods', `There are no mods in ${paths.join(', ')}.`, { hint });
  }

  if (flags.json) {
    output.json({ modLists: modLists.map(toJson), diagnostics: shown, notes: report.notes });
  } else {
    for (const modList of modLists) output.line(`${formatModList(modList)}\n`);
    printReport(output, report, shown);
  }
  return countSeverity(shown, 'error') > 0 ? 1 : 0;
}

function toJson({ name, game, mods }: ModList): object {
  const rows = mods.map(({ modId, version, displayName, file }) => ({
    modId,
    version,
    displayName,
    file,
  }));
  return { name, game, mods: rows };
}

function formatModList({ name, game, mods }: ModList): string {
  const rows = mods.map(({ modId, version, file = '' }, index) =>
    [String(index + 1), modId, showVersion(version), file && dim(within(name, file))].map((cell) =>
      cell.replaceAll(/\s/g, ' '),
    ),
  );
  const title =
    game.version === '1.12.2' ? 'Load order, as far as mcmod.info tells,' : 'Load order';
  return `${bold(`${title} of ${name}`)}\n${table(rows, { alignRight: [0], indent: '  ' })}`;
}

/** The loader's word for a version that no manifest gives would only puzzle. */
function showVersion(version: string): string {
  return /^(0\.0)?NONE$|^$/.test(version) ? 'unknown' : version;
}

function within(folder: string, file: string): string {
  const prefix = folder.replace(/^\.[/\\]/, '').replace(/[/\\]$/, '');
  const rest = file.startsWith(prefix) && /^!?[/\\](.+)/.exec(file.slice(prefix.length))?.[1];
  return rest || file;
}
