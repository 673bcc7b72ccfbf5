import { getMember, ModspecError, parseJson, SourceText } from '@modspec/core';
import type { JsonNodeOf, LimitOptions } from '@modspec/core';
import { asLoaderText, isTrue } from '../json/coerce.js';
import { FieldFault, type JsonForm } from '../json/form.js';
import { refuse } from '../json/gson.js';
import { describeNode, toObjectNode } from '../json/nodes.js';
import { findDifferences } from '../json/round-trip.js';
import type { ExileRegistryContainer } from './container.js';
import { DataFile } from './data-file.js';
import type { Origin } from './origin.js';
import { nameFile, type FoundFile } from './pack-files.js';

type ObjectNode = JsonNodeOf<'object'>;

/** Takes a file through the game's stages. A fault ends that file, and what it did so far stands. */
export function loadFile<Entry>(
  registry: ExileRegistryContainer<Entry>,
  form: JsonForm<Entry>,
  found: FoundFile,
  options: LimitOptions,
): DataFile {
  const file = new DataFile(nameFile(found), found.resource);
  const { progress } = file;
  try {
    const root = parse(file, found, options);
    let entry = form.read(root);

    progress.status = 'broken';
    progress.isPatch = readLoaderKey(root, 'loader') === 'REPLACE_FIELDS';
    const isEnabled = isTrue(readLoaderKey(root, 'enabled') ?? 'true');
    const { idHolder = '' } = registry.type;
    const holder = idHolder ? getMember(root, idHolder) : undefined;
    if (holder?.type === 'null') refuse(holder, idHolder, 'an object');

    const id = registry.type.idOf(entry);
    const live = registry.has(id) ? registry.find(id) : undefined;
    const isPatch = progress.isPatch && live !== undefined;
    if (isPatch) entry = form.read(layOver(toObjectNode(form.write(live)), root));

    progress.id = id;
    progress.entry = entry;
    progress.status = isEnabled ? 'loaded' : 'disabled';
    const earlier = live === undefined ? undefined : registry.originOf(id);
    if (isEnabled) registry.makeLive({ entry, origin: originOf(file, found, earlier, isPatch) });
    else registry.unlist(id);

    const written = form.write(entry);
    if (!progress.isPatch) progress.differences = findDifferences(root, written);
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    progress.fault = error;
  }
  return file;
}

function parse({ progress, file }: DataFile, found: FoundFile, options: LimitOptions): ObjectNode {
  const source = new SourceText(found.tree.read(found.path), file);
  const { root } = parseJson(source, options);
  progress.text = source.text;
  progress.status = 'rejected';
  if (root.type === 'object') return root;
  const reason = `The file must hold one object, but holds ${describeNode(root)}.`;
  throw new FieldFault('bad-value', '', reason, 'Write one entry a file, as { … }.');
}

function readLoaderKey(root: ObjectNode, key: 'loader' | 'enabled'): string | undefined {
  const node = getMember(root, key);
  const expected = key === 'loader' ? '"REPLACE_FIELDS"' : 'true or false';
  return node && (asLoaderText(node) ?? refuse(node, key, expected));
}

/** A patch is shallow: it swaps objects and lists whole. */
function layOver(base: ObjectNode, patch: ObjectNode): ObjectNode {
  return { ...patch, members: new Map([...base.members, ...patch.members]) };
}

function originOf(
  { pack, file }: DataFile,
  { hides }: FoundFile,
  earlier: Origin | undefined,
  isPatch: boolean,
): Origin {
  // A file that is read again on a reload does not override itself.
  const overrode = earlier?.kind === 'file' && earlier.file === file ? earlier.overrode : earlier;
  const origin: Origin = { kind: 'file', pack, file, hides, isPatch };
  return overrode ? { ...origin, overrode } : origin;
}
