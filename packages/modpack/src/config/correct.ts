import type { Place, SourceText } from '@modspec/core';
import { suggestName } from '@modspec/core';
import { printValue } from '../toml/print-toml.js';
import { emptyTable, type TomlEntry, type TomlTable, type TomlValue } from '../toml/value.js';
import { SpecTable } from './spec-table.js';
import type { ValueRule } from './value-rule.js';

/** One change that the game makes to a config file. */
export interface ConfigCorrection {
  readonly path: string;
  readonly action: 'add' | 'replace' | 'remove';
  /** What is changed, and why. */
  readonly message: string;
  /** Where the key stood, or the table that lacked it. */
  readonly place: Place;
}

/** One pass of ForgeConfigSpec over a parsed file, which it changes in place. */
export class Corrector {
  readonly corrections: ConfigCorrection[] = [];
  /** Every key and table of the spec, as it is afterwards. */
  readonly entries = new Map<string, TomlEntry>();
  hasChangedComments = false;
  readonly #source: SourceText;

  constructor(source: SourceText) {
    this.#source = source;
  }

  correct(table: TomlTable, spec: SpecTable, prefix = ''): void {
    for (const [name, member] of spec.members) {
      const path = prefix + name;
      const old = table.value.get(name);
      const offset = old?.offset ?? table.offset;
      const node =
        member instanceof SpecTable
          ? this.#correctTable(path, old?.node, member, offset)
          : this.#correctValue(path, old?.node, member, offset);
      if (old?.comment !== member.comment?.replaceAll('\r\n', '\n')) this.hasChangedComments = true;
      const entry = { node, offset, comment: member.comment };
      table.value.set(name, entry);
      this.entries.set(path, entry);
    }
    for (const [name, { offset }] of table.value) {
      if (spec.members.has(name)) continue;
      table.value.delete(name);
      const meant = suggestName(name, spec.members.keys());
      const cause = `the mod does not know it${meant ? `, only ${meant}` : ''}`;
      this.#note(prefix + name, 'remove', `is removed: ${cause}`, offset);
    }
  }

  #correctTable(
    path: string,
    old: TomlValue | undefined,
    spec: SpecTable,
    offset: number,
  ): TomlTable {
    if (!old) this.#note(path, 'add', 'is added as a table', offset);
    else if (old.type !== 'table') this.#note(path, 'replace', 'is replaced by a table', offset);
    const table = old?.type === 'table' ? old : emptyTable(offset);
    this.correct(table, spec, `${path}.`);
    return table;
  }

  #correctValue(
    path: string,
    old: TomlValue | undefined,
    rule: ValueRule,
    offset: number,
  ): TomlValue {
    if (!old) {
      this.#note(path, 'add', `is added with its default, ${printValue(rule.default)}`, offset);
      return rule.default;
    }
    if (rule.accepts(old)) return old;
    const node = rule.salvage?.(old) ?? rule.default;
    const change = `changes from ${printValue(old)} to ${printValue(node)}`;
    this.#note(path, 'replace', `${change}: it must be ${rule.expects}`, offset);
    return node;
  }

  #note(path: string, action: ConfigCorrection['action'], what: string, offset: number): void {
    const place = this.#source.placeAt(offset);
    this.corrections.push({ path, action, message: `${path} ${what}.`, place });
  }
}
