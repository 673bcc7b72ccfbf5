import {
  ModspecError,
  parseSnbt,
  SourceText,
  type NbtCompound,
  type SnbtOptions,
} from '@modspec/core';
import type { ItemStack } from '../items/stack.js';
import { ZenReader } from '../zenscript/reader.js';

const ID = String.raw`[A-Za-z_][\w.-]*(?::[A-Za-z_][\w./-]*)?`;
const TAG_OR_END = String.raw`\s*(?=\{|$)`;
const GIVE = new RegExp(
  String.raw`^\s*/?give\s+\S+\s+(?<item>${ID})(?:\s+(?<count>\d+)(?:\s+(?<meta>\d+))?)?${TAG_OR_END}`,
);
const PLAIN = new RegExp(
  String.raw`^\s*(?:(?<item>${ID})(?:[:@](?<meta>\d+))?${TAG_OR_END}|(?=\{))`,
);
const BRACKETS = new RegExp(String.raw`^\s*<(?:item:)?(?<item>${ID})(?::(?<meta>\d+))?>\s*`);
const WITH_TAG = /^\.\s*withTag\s*\(/;
const AFTER_BRACKETS = /^\s*(?:\*\s*(?<count>\d+)\s*)?(?:;\s*)?$/;

/**
 * Reads a stack in any form in which people pass one around: SNBT, `mod:item:meta` with or without
 * SNBT after it, a `/give` command, or CraftTweaker's `<mod:item:meta>.withTag({…})`.
 * @throws ModspecError `bad-stack`, or the fault of its tag.
 */
export function parseStack(text: string, options: SnbtOptions = {}): ItemStack {
  const source = new SourceText(text, options.file ?? '<stack>');
  const brackets = BRACKETS.exec(source.text);
  if (brackets) return readCraftTweaker(source, brackets, options);

  const head = GIVE.exec(source.text) ?? PLAIN.exec(source.text);
  if (!head) throw badStack(source, 0);
  const tagText = source.text.slice(head[0].length);
  if (tagText === '') return toStack(head.groups);
  // Blanking the head keeps the columns in errors true to the whole text.
  const padded = head[0].replaceAll(/\S/g, ' ') + tagText;
  if (!/\d\s+as\s+float\s*[,}]/.test(tagText)) {
    return toStack(head.groups, parseSnbt(padded, { ...options, file: source.file }));
  }
  const reader = new ZenReader(source, head[0].length, options);
  const tag = reader.readConstantMap();
  if (source.text.slice(reader.offset).trim() !== '') throw badStack(source, reader.offset);
  return toStack(head.groups, tag);
}

function readCraftTweaker(
  source: SourceText,
  brackets: RegExpExecArray,
  options: SnbtOptions,
): ItemStack {
  let offset = brackets[0].length;
  let tag: NbtCompound | undefined;
  const call = WITH_TAG.exec(source.text.slice(offset));
  if (call) {
    const reader = new ZenReader(source, offset + call[0].length, options);
    tag = reader.readConstantMap();
    if (source.text[reader.offset] !== ')') throw badStack(source, reader.offset);
    offset = reader.offset + 1;
  }
  const rest = AFTER_BRACKETS.exec(source.text.slice(offset));
  if (!rest) throw badStack(source, offset);
  return toStack({ ...brackets.groups, ...rest.groups }, tag);
}

function toStack(
  { item, meta, count }: Partial<Record<string, string>> = {},
  nbt?: NbtCompound,
): ItemStack {
  return {
    ...(item && { item: item.includes(':') ? item : `minecraft:${item}` }),
    ...(meta && { meta: Number(meta) }),
    ...(count && { count: Number(count) }),
    ...(nbt && { nbt }),
  };
}

function badStack(source: SourceText, offset: number): ModspecError {
  const hint = 'Write SNBT, an item id, a /give command or <mod:item>.withTag({…}).';
  const place = source.placeAt(offset);
  return new ModspecError('bad-stack', 'This is not an item stack.', { place, hint });
}
