import { DiagnosticList, type CheckReport, type FileTree } from '@modspec/core';
import { loadSource } from '../config/load-config.js';
import { createRegistry } from '../items/registry.js';
import type { ImcOptions } from '../queue/walk-queue.js';
import { IMC_DIAGNOSTICS } from './catalog.js';
import { checkMessages } from './check-messages.js';
import { findConfigFiles } from './find-config-files.js';
import { checkOldBlacklist } from './old-blacklist.js';

const UNCONFIRMED = 'Item and mob ids in IMC messages were taken to exist.';

/** Finds each `HardcoreEnderExpansion.cfg`, and explains the lines that will not do what they say. */
export function checkImcFiles(packs: readonly FileTree[], options: ImcOptions = {}): CheckReport {
  const diagnostics = new DiagnosticList(IMC_DIAGNOSTICS);
  const registry = createRegistry(options);
  const sources = packs.flatMap((pack) => findConfigFiles(pack, diagnostics));
  let hasMessages = false;

  for (const source of sources) {
    diagnostics.attempt(source.file, () => {
      const loaded = loadSource(source, options, diagnostics);
      if (!loaded) return;
      hasMessages ||= loaded.entries.length > 0;
      checkOldBlacklist(loaded.config, diagnostics);
      checkMessages(loaded.entries, registry, options, diagnostics);
    });
  }

  return {
    diagnostics: diagnostics.toArray(),
    examined: [{ what: 'Hardcore Ender Expansion config', files: sources.map(({ file }) => file) }],
    notes: hasMessages && !registry.items && !registry.mobs ? [UNCONFIRMED] : [],
  };
}
