import {
  DiagnosticList,
  getNbt,
  ModspecError,
  nbt,
  type Loaded,
  type NbtCompound,
  type NbtTag,
} from '@modspec/core';
import { ENTITY_DATA_DIAGNOSTICS } from '../check/catalog.js';
import type { AttachmentRegistry, AttachmentType } from './attachment-type.js';

const SAVE_KEY = 'neoforge:attachments';

export interface RespawnOptions {
  /** False for the return from the End, which also makes a new player. The default is true. */
  readonly wasDeath?: boolean;
}

/** One entity's attachments, as in NeoForge. */
export class Attachments {
  readonly #registry: AttachmentRegistry;
  readonly #values = new Map<AttachmentType<unknown>, unknown>();

  constructor(registry: AttachmentRegistry) {
    this.#registry = registry;
  }

  has(type: AttachmentType<unknown>): boolean {
    return this.#values.has(type);
  }

  /** The first access makes the default, and attaches it. */
  get<Value>(type: AttachmentType<Value>): Value {
    if (!this.#values.has(type)) this.set(type, type.create());
    return this.#values.get(type) as Value;
  }

  set<Value>(type: AttachmentType<Value>, value: NoInfer<Value>): void {
    if (this.#registry.get(type.name) !== type) {
      throw new ModspecError(
        'unregistered-attachment',
        `The attachment "${type.name}" is not of this entity's registry.`,
      );
    }
    this.#values.set(type, value);
  }

  remove(type: AttachmentType<unknown>): void {
    this.#values.delete(type);
  }

  /** What the entity's NBT gains: the values that have a serializer. */
  save(): NbtCompound {
    const saved = new Map<string, NbtTag>();
    for (const [{ name, serializer }, value] of this.#values) {
      if (serializer) saved.set(name, serializer.write(value));
    }
    return nbt.compound(saved.size > 0 ? { [SAVE_KEY]: nbt.compound(saved) } : {});
  }

  /** The attachments of the player who replaces this one. The values are copies. */
  respawn({ wasDeath = true }: RespawnOptions = {}): Attachments {
    const next = new Attachments(this.#registry);
    for (const [type, value] of this.#values) {
      const { serializer, copyOnDeath } = type;
      if (serializer && (copyOnDeath || !wasDeath))
        next.set(type, serializer.read(serializer.write(value)));
    }
    return next;
  }

  /** Sends the values that have `sync` to the client's entity, and removes those that are gone. */
  syncTo(client: Attachments): void {
    const sent = new Map<string, NbtTag>();
    for (const [{ name, sync }, value] of this.#values) if (sync) sent.set(name, sync.write(value));
    for (const type of client.#values.keys())
      if (type.sync && !sent.has(type.name)) client.remove(type);
    for (const [name, tag] of sent) {
      const type = client.#registry.get(name);
      if (!type?.sync) {
        throw new ModspecError(
          'unregistered-attachment',
          `The client has no synchronised attachment "${name}".`,
        );
      }
      client.set(type, type.sync.read(tag));
    }
  }
}

/** Reads an entity's NBT, and reports the attachments that the game would drop. */
export function loadAttachments(
  registry: AttachmentRegistry,
  entityTag: NbtCompound,
): Loaded<Attachments> {
  const attachments = new Attachments(registry);
  const diagnostics = new DiagnosticList(ENTITY_DATA_DIAGNOSTICS);
  function drop(name: string, why: string): void {
    const message = `The attachment "${name}" ${why}, so its saved value is dropped.`;
    diagnostics.add('entity-data/attachment-dropped', { file: SAVE_KEY }, { message });
  }
  for (const [name, tag] of getNbt(entityTag, SAVE_KEY, 'compound') ?? []) {
    const type = registry.get(name);
    try {
      if (type?.serializer) attachments.set(type, type.serializer.read(tag));
      else drop(name, type ? 'has no serializer' : 'is not registered');
    } catch (thrown) {
      drop(name, `cannot be read (${thrown instanceof Error ? thrown.message : String(thrown)})`);
    }
  }
  return { value: attachments, diagnostics: diagnostics.toArray() };
}
