import { ObjectHolder, ParallelDispatchEvent, RegistryKey } from '@modspec/registry';
import type { DeferredRegister, Event, RegistryValue } from '@modspec/registry';
import { thrown } from './fields.js';
import type { Action, EntrySpec, ModSpec } from './load-schema.js';
import { splitRef, type Stage } from './load-stage.js';

/** The versions in which a mod names a value, and then registers it. */
const NAMING_VERSIONS = new Set(['1.12.2', '1.16.5']);

/** Performs the actions of one mod. */
export class Script {
  readonly registers: DeferredRegister[] = [];
  readonly holders: readonly (readonly [ref: string, holder: ObjectHolder])[];
  readonly #getStage: () => Stage;

  constructor(
    readonly spec: ModSpec,
    getStage: () => Stage,
  ) {
    this.#getStage = getStage;
    this.holders = spec.holders.map((ref) => {
      const { key, name } = splitRef(ref);
      return [ref, new ObjectHolder(key, name)];
    });
  }

  get stage(): Stage {
    return this.#getStage();
  }

  /** Writes a line of the trace, then acts. */
  run(line: string | undefined, actions: readonly Action[] = [], event?: Event): void {
    this.stage.spend(1 + actions.length);
    this.#write(line);
    for (const action of actions) this.#write(this.#perform(action, event));
  }

  declare(register: DeferredRegister, entry: EntrySpec): void {
    const { stage } = this;
    const ref = `${register.registryKey.toString()}@${register.namespace}:${entry.name}`;
    const make = (): RegistryValue => stage.make(this.spec.id, register.registryKey, entry.name);
    const early = entry.eager ? make() : undefined;
    const handle = register.register(entry.name, () => {
      this.run(`supply ${ref}`, entry.do);
      const value = early ?? make();
      if (!entry.setName || !NAMING_VERSIONS.has(stage.game.version)) return value;
      return stage.game.setRegistryName(value, entry.setName === true ? entry.name : entry.setName);
    });
    if (!stage.declared.has(ref)) stage.declared.set(ref, handle);
  }

  #write(line: string | undefined): void {
    if (line !== undefined) this.stage.trace.push(`${this.spec.id} ${line}`);
  }

  /** Gives the action's line of the trace, if it has one. */
  #perform(action: Action, event: Event | undefined): string | undefined {
    const { stage } = this;
    const { game } = stage;
    if ('get' in action) return this.#show('get', action.get, stage.handle(action.get).get());
    if ('peek' in action) return this.#show('peek', action.peek, stage.handle(action.peek).peek());
    if ('lookup' in action) {
      const { key, name } = splitRef(action.lookup);
      return this.#show('lookup', action.lookup, game.findRegistry(key)?.getValue(name));
    }
    if ('holder' in action) {
      const found = this.holders.find(([ref]) => ref === action.holder);
      const [, holder] = found ?? stage.object(`${this.spec.id} has no holder ${action.holder}`);
      return this.#show('holder', action.holder, holder.value);
    }
    if ('register' in action)
      return `register ${action.register} = ${this.#register(action.register)}`;
    if ('log' in action) return `log ${action.log}`;
    if ('isLoaded' in action)
      return `isLoaded ${action.isLoaded} = ${game.isLoaded(action.isLoaded)}`;
    if ('send' in action) {
      const { send, method } = action;
      return `send ${send} ${method} = ${game.interModComms.sendTo(send, method)}`;
    }
    if ('receive' in action) {
      const wanted = action.receive === '*' ? undefined : action.receive;
      const messages = game.interModComms.getMessages(this.spec.id, wanted);
      const shown = messages.map(({ sender, method }) => `${sender}/${method}`);
      return `receive ${action.receive} = [${shown.join(',')}]`;
    }
    if ('throw' in action) throw thrown();
    if ('declare' in action) this.#declareLate(action.declare);
    else if ('create' in action) stage.make(this.spec.id, new RegistryKey(action.create), '');
    else if (event instanceof ParallelDispatchEvent) {
      event.enqueueWork(() => this.run('work', action.enqueueWork, event));
    } else stage.object('enqueueWork needs a listener of a parallel phase');
    return undefined;
  }

  #show(verb: string, ref: string, value: RegistryValue | undefined): string {
    return `${verb} ${ref} = ${this.stage.label(value)}`;
  }

  #register(ref: string): string {
    const { game } = this.stage;
    const { key, name } = splitRef(ref);
    const value = this.stage.make(this.spec.id, key, name);
    const registry = game.getRegistry(key);
    if (!NAMING_VERSIONS.has(game.version)) registry.register(name, value);
    else registry.registerAll(name === '' ? value : game.setRegistryName(value, name));
    return String(registry.getKey(value));
  }

  #declareLate(ref: string): void {
    const { key, name } = splitRef(ref);
    const register =
      this.registers.find(
        ({ registryKey, namespace }) => registryKey.equals(key) && name.startsWith(`${namespace}:`),
      ) ?? this.stage.object(`${this.spec.id} has no register for ${ref}`);
    this.declare(register, { name: name.slice(register.namespace.length + 1) });
  }
}
