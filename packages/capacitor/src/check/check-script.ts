import { describeEncoding, ModspecError, nbt, printJavaFloat } from '@modspec/core';
import type { LimitOptions, NbtCompound, NbtTag, Place, SourceText } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import type { Diagnostics } from '../config/fault.js';
import { isKeyOwner } from '../keys/keys.js';
import { findIgnoredIn } from '../levels/ignored-entries.js';
import { readCapacitor } from '../levels/read-capacitor.js';
import { ZenReader, type ZenEntry } from '../zenscript/reader.js';
import { readToken } from '../zenscript/tokens.js';
import { findValueNotes } from './value-notes.js';

export interface ScriptContext extends LimitOptions {
  readonly config: CapacitorConfig;
  readonly diagnostics: Diagnostics;
}

/** Stands in for a value that the script computes, so that its name can still be checked. */
const HARMLESS_LEVEL = nbt.float(1);

/** Checks each `eiocap: {…}` in a CraftTweaker script. */
export function checkScript(source: SourceText, context: ScriptContext): void {
  const { text, encoding } = source;
  if (!text.includes('eiocap')) return;
  if (!source.file.endsWith('.zs')) {
    const message = 'The game will not read this file: its name does not end in lower-case ".zs".';
    const finding = { message, hint: 'Rename it.' };
    context.diagnostics.add('capacitor/file-not-read', { file: source.file }, finding);
  }
  if (encoding !== 'utf-8' && encoding !== 'code-page') {
    const message = `CraftTweaker will skip this script: it is saved as ${describeEncoding(encoding)}.`;
    const finding = { message, hint: 'Save it as UTF-8.' };
    context.diagnostics.add('capacitor/script-encoding', source.placeAt(0), finding);
  }
  for (let token = readToken(text, 0); token.kind !== 'end';) {
    const next = readToken(text, token.end);
    const isLiteral = token.text === 'eiocap' && next.kind === 'symbol' && next.text === ':';
    token = isLiteral
      ? readToken(text, checkLiteral(source, token.offset, next.end, context))
      : next;
  }
}

/** Gives the offset at which the search for the next literal goes on. */
function checkLiteral(
  source: SourceText,
  keyOffset: number,
  start: number,
  context: ScriptContext,
): number {
  const reader = new ZenReader(source, start, context);
  try {
    const { entries } = reader.readValue();
    if (entries)
      checkEntries(
        { key: 'eiocap', offset: keyOffset, value: { tag: undefined, entries } },
        source,
        context,
      );
  } catch (error) {
    if (!(error instanceof ModspecError) || error.code !== 'bad-script') throw error;
    const finding = {
      message: `CraftTweaker will skip this script. ${error.reason}`,
      hint: error.hint,
    };
    context.diagnostics.add('capacitor/bad-script', error.place ?? source, finding);
  }
  return reader.offset;
}

function checkEntries(
  literal: ZenEntry,
  source: SourceText,
  { config, diagnostics }: ScriptContext,
): void {
  const entries = literal.value.entries ?? [];
  const eiocap = approximate(entries);
  const offsets = indexOffsets(entries);
  const placeOf = (entry = ''): Place => source.placeAt(offsets.get(entry) ?? literal.offset);
  const computed = new Set(entries.filter(({ value }) => !value.tag).map(({ key }) => key));
  const hasComputedKey = entries.some(({ key }) => key === undefined);

  const write = (level: number): string => `${printJavaFloat(level)} as float`;
  for (const { path, reason, message, hint } of findIgnoredIn(eiocap.value, 'game', write)) {
    if (reason === 'missing-level' && hasComputedKey) continue;
    // A variable under a machine's name may well hold the compound that belongs there.
    if (path.length === 1 && computed.has(path[0]) && isKeyOwner(path[0] ?? '')) continue;
    diagnostics.add(`capacitor/${reason}`, placeOf(path.join('.')), { message, hint });
  }

  const capacitor = readCapacitor({ nbt: nbt.compound({ eiocap }) }, { config });
  if (!capacitor || computed.size > 0) return;
  for (const note of findValueNotes(capacitor, config)) {
    diagnostics.add(note.code, placeOf(note.about.entry), note);
  }
}

function approximate(entries: readonly ZenEntry[]): NbtCompound {
  return nbt.compound(
    entries.flatMap(({ key, value }): [string, NbtTag][] => {
      const tag = value.entries ? approximate(value.entries) : (value.tag ?? HARMLESS_LEVEL);
      return key === undefined ? [] : [[key, tag]];
    }),
  );
}

/** Where each entry stands, by `name` or `owner.type`. */
function indexOffsets(entries: readonly ZenEntry[]): Map<string | undefined, number> {
  return new Map(
    entries.flatMap(({ key, offset, value }) => [
      [key, offset] as const,
      ...(value.entries ?? []).map((inner) => [`${key}.${inner.key}`, inner.offset] as const),
    ]),
  );
}
