import { describeEncoding, DiagnosticList, ModspecError, SourceText } from '@modspec/core';
import type { LimitOptions, Loaded } from '@modspec/core';
import { IMC_DIAGNOSTICS, type Diagnostics } from '../check/catalog.js';
import { explainUnreadMessages } from '../check/unread-messages.js';
import type { ForgeConfig, ForgeValue } from './forge-config.js';
import { findMessages } from './message-list.js';
import { parseForgeConfig } from './parse-forge-config.js';

export interface ImcConfig {
  /** The entries that become messages, ready for `runMessages`. */
  readonly lines: readonly string[];
  /** Whether Forge finds the file corrupt, and replaces it with a default one. */
  readonly reset: boolean;
}

const STRAY_MESSAGE = /^\s*HEE:.*[^<]$/;
const MOVE_INTO_LIST = 'Move this message between the lines S:IMC < and >.';
const RESET =
  'Forge will rename this file to *.errored and write a default one, losing every setting.';

/**
 * Finds the messages in `config/HardcoreEnderExpansion.cfg`. The diagnostics are about the file and
 * its list; `checkImcFiles` also examines the messages.
 * @throws ModspecError `limit-exceeded`.
 */
export function loadImcConfig(
  content: SourceText | Uint8Array | string,
  options: LimitOptions = {},
): Loaded<ImcConfig> {
  const diagnostics = new DiagnosticList(IMC_DIAGNOSTICS);
  const source = content instanceof SourceText ? content : new SourceText(content);
  const loaded = loadSource(source, options, diagnostics);
  return {
    value: { lines: loaded?.entries.map(({ text }) => text) ?? [], reset: !loaded },
    diagnostics: diagnostics.toArray(),
  };
}

/** Undefined if the file is corrupt. */
export function loadSource(
  source: SourceText,
  options: LimitOptions,
  diagnostics: Diagnostics,
): { readonly config: ForgeConfig; readonly entries: readonly ForgeValue[] } | undefined {
  const config = checkEncoding(source, diagnostics)
    ? parse(source, options, diagnostics)
    : undefined;
  if (!config) return undefined;
  explainUnreadMessages(config, source, diagnostics);
  return { config, entries: findMessages(config) };
}

function parse(
  source: SourceText,
  options: LimitOptions,
  diagnostics: Diagnostics,
): ForgeConfig | undefined {
  try {
    return parseForgeConfig(source, options);
  } catch (error) {
    if (!(error instanceof ModspecError) || error.code !== 'corrupt-config') throw error;
    const { place = source.placeAt(0), reason } = error;
    const hint = STRAY_MESSAGE.test(source.lineAt(place.line ?? 0) ?? '')
      ? MOVE_INTO_LIST
      : error.hint;
    diagnostics.add('imc/config-reset', place, { message: `${reason} ${RESET}`, hint });
    return undefined;
  }
}

/** False if the encoding alone makes the file corrupt. */
function checkEncoding(source: SourceText, diagnostics: Diagnostics): boolean {
  const { encoding, hasByteOrderMark } = source;
  if (encoding === 'utf-8' || encoding === 'code-page') return true;
  const savedAs = `The file is saved as ${describeEncoding(encoding)}`;
  const hint = 'Save it as UTF-8.';
  if (hasByteOrderMark) {
    const message = `${savedAs}, but Forge's format is UTF-8. If Forge misreads it, every setting is lost.`;
    diagnostics.add('imc/bad-encoding', source, { message, hint });
  } else {
    const message = `${savedAs} without a byte order mark. ${RESET}`;
    diagnostics.add('imc/config-reset', source, { message, hint });
  }
  return hasByteOrderMark;
}
