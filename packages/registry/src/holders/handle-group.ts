import type { EventBus } from '../events/event-bus.js';
import type { Game } from '../loading/game.js';
import type { RegistryKey } from '../names/registry-key.js';
import type { ForgeRegistry, Watcher } from '../registries/forge-registry.js';
import type { RegistryObject } from './registry-object.js';

/**
 * The handles of one register, or one free handle, and where they get their values. Forge finds
 * all handles through a static list; here they follow the game or registry that they last met.
 */
export class HandleGroup implements Watcher {
  readonly handles: RegistryObject[] = [];
  /** Where the register is attached. */
  buses: EventBus[] = [];
  game: Game | undefined;
  registry: ForgeRegistry | undefined;
  /** The mod that was running when the game learnt of the group. */
  mod = '';
  hasSeenEvent = false;
  /** An error has named this register's fault, so no warning needs to. */
  isReported = false;

  constructor(
    readonly key: RegistryKey,
    readonly kind: 'register' | 'optional-register' | 'free',
  ) {}

  add(handle: RegistryObject): void {
    this.handles.push(handle);
    if (this.#fillsAtOnce) handle.refresh();
  }

  /** A register that joins a second game starts afresh there. */
  join(game: Game): void {
    if (this.game === game) return;
    this.game?.registries.forget(this);
    this.watch(undefined);
    this.refresh();
    this.game = game;
    this.mod = game.runningMod;
    this.buses = [];
    this.hasSeenEvent = this.isReported = false;
    game.registries.track(this);
    if (this.#fillsAtOnce) this.refresh();
  }

  watch(registry: ForgeRegistry | undefined): void {
    this.registry?.watchers.delete(this);
    this.registry = registry;
    registry?.watchers.add(this);
  }

  refresh(): void {
    for (const handle of this.handles) handle.refresh();
  }

  get #fillsAtOnce(): boolean {
    return this.registry !== undefined && this.game?.rules.handlesFill !== 'from-first-event';
  }
}
