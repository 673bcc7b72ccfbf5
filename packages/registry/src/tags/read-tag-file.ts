import { getMember, ModspecError, suggestName } from '@modspec/core';
import type { JsonNode, JsonNodeOf, SourceText } from '@modspec/core';
import { ResourceLocation } from '../names/resource-location.js';
import { parseTagJson, SKIPPED, type TagReading } from './parse-tag-json.js';

/** One step of a tag: an element or a tag, to add or to remove. */
export interface TagEntry {
  readonly id: ResourceLocation;
  readonly isTag: boolean;
  readonly isRemoval: boolean;
  /** Its absence fails the tag. Never true for a removal. */
  readonly isRequired: boolean;
  readonly source: SourceText;
  readonly offset: number;
}

export interface TagFile {
  readonly replace: boolean;
  /** The values, then the removals. */
  readonly entries: readonly TagEntry[];
}

const ENTRY_FORMS = 'Write "id", "#tag" or {"id": "…", "required": false}.';

/** Undefined, with a diagnostic, if the game skips the file. */
export function readTagFile(written: SourceText, reading: TagReading): TagFile | undefined {
  const json = reading.diagnostics.attempt(written.file, () => parseTagJson(written, reading));
  return json && new TagFileReader(json.source, reading).read(json.root);
}

class TagFileReader {
  #isSkipped = false;

  constructor(
    readonly source: SourceText,
    readonly reading: TagReading,
  ) {}

  read(root: JsonNode): TagFile | undefined {
    const values = getMember(root, 'values');
    if (root.type !== 'object' || !values) {
      const keys = root.type === 'object' ? [...root.members.keys()] : [];
      const misspelt = keys.find((key) => suggestName(key, ['values']));
      const hint = misspelt ? `Rename "${misspelt}" to "values".` : 'Write {"values": [ … ]}.';
      return this.#skip(root, 'It has no "values".', hint);
    }
    this.#checkKeys(root, ['values', 'replace', 'remove']);
    const removals = getMember(root, 'remove');
    const entries = [
      ...this.#readList(values, 'values'),
      ...(removals ? this.#readList(removals, 'remove') : []),
    ];
    const replace = this.#readFlag(root, 'replace', false);
    return this.#isSkipped ? undefined : { replace, entries };
  }

  #readList(list: JsonNode, key: 'values' | 'remove'): TagEntry[] {
    if (list.type === 'array') {
      return list.items.flatMap((item) => this.#readEntry(item, key === 'remove') ?? []);
    }
    this.#skip(list, `Its "${key}" is no list.`, 'Put the entries in square brackets.');
    return [];
  }

  #readEntry(node: JsonNode, isRemoval: boolean): TagEntry | undefined {
    const name = node.type === 'object' ? getMember(node, 'id') : node;
    if (name?.type !== 'string') return this.#skip(node, 'An entry has no name.', ENTRY_FORMS);
    if (node.type === 'object') this.#checkKeys(node, ['id', 'required']);
    const isRequired = this.#readFlag(node, 'required', true) && !isRemoval;
    const isTag = name.value.startsWith('#');
    try {
      const id = ResourceLocation.parse(isTag ? name.value.slice(1) : name.value);
      return { id, isTag, isRemoval, isRequired, source: this.source, offset: name.offset };
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      return this.#skip(name, error.reason, error.hint);
    }
  }

  #readFlag(node: JsonNode, key: string, fallback: boolean): boolean {
    const flag = getMember(node, key);
    if (flag?.type === 'boolean') return flag.value;
    if (flag?.type === 'number') return flag.value !== 0;
    if (flag) {
      const message = `"${key}" is no boolean, so the game takes it as ${fallback}.`;
      this.#warn(flag.offset, message, 'Write true or false, without quotes.');
    }
    return fallback;
  }

  /** Other tools add keys of their own, so only a near miss is worth a warning. */
  #checkKeys({ members }: JsonNodeOf<'object'>, known: readonly string[]): void {
    for (const [key, { keyOffset }] of members) {
      const meant = known.includes(key) ? undefined : suggestName(key, known);
      if (meant === undefined || members.has(meant)) continue;
      this.#warn(keyOffset, `The game ignores the key "${key}".`, `Did you mean "${meant}"?`);
    }
  }

  #warn(offset: number, message: string, hint: string): void {
    const place = this.source.placeAt(offset);
    this.reading.diagnostics.add('registry/ignored-tag-key', place, { message, hint });
  }

  #skip(node: JsonNode, reason: string, hint: string | undefined): undefined {
    this.#isSkipped = true;
    const finding = { message: `${SKIPPED} ${reason}`, hint, cause: reason.replace(/".*" is/, '') };
    this.reading.diagnostics.add(
      'registry/bad-tag-file',
      this.source.placeAt(node.offset),
      finding,
    );
    return undefined;
  }
}
