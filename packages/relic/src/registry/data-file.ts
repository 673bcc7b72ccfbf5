import { parseJson, SourceText } from '@modspec/core';
import type { JsonNode, ModspecError, ParsedJson, Place } from '@modspec/core';
import type { JsonObject } from '../json/form.js';
import { findNode, toPlainObject } from '../json/nodes.js';
import { NO_DIFFERENCES, type Difference } from '../json/round-trip.js';
import type { PackFile } from './origin.js';
import type { EntryId } from './registry-type.js';

/** How far a file got. `disabled` means that it loaded, and took its id off the list. */
export type FileStatus = 'unreadable' | 'rejected' | 'broken' | 'disabled' | 'loaded';

/** A file that the game read, whether or not it became an entry. */
export class DataFile implements PackFile {
  readonly pack: string;
  readonly file: string;
  /** `namespace:path`, as the game's log names it. */
  readonly resource: string;
  /** @internal */
  readonly progress: FileProgress = {
    status: 'unreadable',
    text: undefined,
    entry: undefined,
    id: undefined,
    isPatch: false,
    fault: undefined,
    differences: NO_DIFFERENCES,
  };
  #source: SourceText | undefined;
  #parsed: ParsedJson | undefined;

  /** @internal */
  constructor({ pack, file }: PackFile, resource: string) {
    this.pack = pack;
    this.file = file;
    this.resource = resource;
  }

  get status(): FileStatus {
    return this.progress.status;
  }

  /** The id that it loaded or disabled. */
  get id(): EntryId | undefined {
    return this.progress.id;
  }

  /** All its fields as written, even if it was rejected, say for an unknown serializer. */
  get json(): JsonObject | undefined {
    const root = this.parsed?.root;
    return root?.type === 'object' ? toPlainObject(root) : undefined;
  }

  /**
   * Parsed again when asked for: keeping the trees of all files makes a large load slow.
   * @internal
   */
  get parsed(): ParsedJson | undefined {
    const { text } = this.progress;
    if (text === undefined) return undefined;
    this.#source ??= new SourceText(text, this.file);
    return (this.#parsed ??= parseJson(this.#source, { limits: { maxDepth: Infinity } }));
  }

  /**
   * The place of a field or an offset. A missing field gives the object that lacks it.
   * @internal
   */
  placeOf(at: string | number): Place {
    const root = this.parsed?.root;
    if (!this.#source || !root) return { file: this.file };
    return this.#source.placeAt(typeof at === 'number' ? at : findNode(root, at).node.offset);
  }

  /** @internal */
  nodeAt(path: string): JsonNode | undefined {
    const found = this.parsed && findNode(this.parsed.root, path);
    return found?.isFound ? found.node : undefined;
  }
}

/** What the loader has learnt of a file so far. */
export interface FileProgress {
  status: FileStatus;
  /** Only if it is valid JSON. */
  text?: string;
  /** What it decoded to, even if another file has taken its id since. */
  entry?: unknown;
  id?: EntryId;
  /** Whether it asks for `REPLACE_FIELDS`. */
  isPatch: boolean;
  fault?: ModspecError;
  /** Any of these gets its id flagged. */
  differences: readonly Difference[];
}
