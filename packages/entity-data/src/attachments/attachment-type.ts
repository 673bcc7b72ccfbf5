import { ModspecError, type NbtTag } from '@modspec/core';

export interface AttachmentSerializer<Value> {
  write(value: Value): NbtTag;
  read(tag: NbtTag): Value;
}

/** Only a value that can be saved can be kept on death. */
export type AttachmentOptions<Value> = {
  /** Makes the default, at an entity's first access. */
  readonly create: () => Value;
  /** How the value reaches the client. Without this it does not. */
  readonly sync?: AttachmentSerializer<NoInfer<Value>>;
} & (
  | { readonly serializer: AttachmentSerializer<NoInfer<Value>>; readonly copyOnDeath?: boolean }
  | { readonly serializer?: undefined; readonly copyOnDeath?: false }
);

/** A field that any entity can have. It goes by name, so it has no id to clash. */
export interface AttachmentType<Value> {
  readonly name: string;
  readonly create: () => Value;
  readonly serializer: AttachmentSerializer<Value> | undefined;
  readonly sync: AttachmentSerializer<Value> | undefined;
  readonly copyOnDeath: boolean;
}

/** The attachment types of one game. */
export class AttachmentRegistry {
  readonly #types = new Map<string, AttachmentType<unknown>>();

  register<Value>(
    name: string,
    { create, serializer, sync, copyOnDeath = false }: AttachmentOptions<Value>,
  ): AttachmentType<Value> {
    if (this.#types.has(name)) {
      throw new ModspecError('duplicate-key', `The attachment "${name}" is registered already.`);
    }
    if (copyOnDeath && !serializer) {
      throw new ModspecError(
        'no-serializer',
        `The attachment "${name}" needs a serializer for copyOnDeath.`,
      );
    }
    const type = { name, create, serializer, sync, copyOnDeath };
    this.#types.set(name, type);
    return type;
  }

  get(name: string): AttachmentType<unknown> | undefined {
    return this.#types.get(name);
  }
}
