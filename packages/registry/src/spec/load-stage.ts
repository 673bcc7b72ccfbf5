import { CobwebRegistry, RegistryKey } from '@modspec/registry';
import type { Game, RegistryObject, RegistryValue } from '@modspec/registry';

/** `<registry>@<name>` */
export function splitRef(ref: string): { key: RegistryKey; name: string } {
  const at = ref.indexOf('@');
  return { key: new RegistryKey(ref.slice(0, at)), name: ref.slice(at + 1) };
}

/** What the mods of one case share. */
export class Stage {
  readonly trace: string[] = [];
  /** The handle of the first entry declared for each ref. */
  readonly declared = new Map<string, RegistryObject>();
  /** The values that mods made. */
  readonly made = new Map<RegistryValue, string>();
  readonly cobweb: CobwebRegistry;
  /** Why the case makes no sense. Thrown from within a mod, that would count as its failure. */
  objection: string | undefined;
  readonly #free = new Map<string, RegistryObject>();
  readonly #vanilla = new Map<RegistryValue, string>();

  constructor(
    readonly game: Game,
    readonly spend: (steps: number) => void,
  ) {
    this.cobweb = new CobwebRegistry(game);
    for (const { name, value } of game.getRegistries().flatMap((each) => each.getEntries())) {
      this.#vanilla.set(value, `minecraft/${name.path}`);
    }
  }

  make(mod: string, key: RegistryKey, name: string): RegistryValue {
    const value = this.game.construct(key, {});
    this.made.set(value, `${mod}/${name.slice(name.lastIndexOf(':') + 1)}`);
    return value;
  }

  label(value: RegistryValue | undefined): string {
    if (value === undefined) return 'null';
    return this.made.get(value) ?? this.#vanilla.get(value) ?? 'null';
  }

  handle(written: string): RegistryObject {
    const { key, name } = splitRef(written);
    const ref = `${key.toString()}@${name}`;
    const handle =
      this.declared.get(ref) ?? this.#free.get(ref) ?? this.game.createHandle(key, name);
    if (!this.declared.has(ref)) this.#free.set(ref, handle);
    return handle;
  }

  object(reason: string): never {
    this.objection ??= reason;
    throw new Error(reason);
  }
}
