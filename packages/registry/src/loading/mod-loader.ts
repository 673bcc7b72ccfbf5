import { ModspecError, type Loaded } from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import type { EventBus } from '../events/event-bus.js';
import { LIFECYCLES } from '../phases/lifecycles.js';
import { Game, type GameOptions } from './game.js';
import { LoadRun, type LoadEvents, type LoadFailure } from './load-run.js';
import type { Mod } from './mod.js';

/** The game as the load left it. A diagnostic's `file` is a mod's `file`, or else its id. */
export interface LoadReport extends Loaded<Game> {
  /** The failure to fix. Undefined if the game would start. */
  readonly firstCause: LoadFailure | undefined;
  /** All that Forge reports, in order. */
  readonly failures: readonly LoadFailure[];
}

/** Takes mods, given in load order, through Forge's lifecycle. Listen with `on`, then `load`. */
export class ModLoader extends EventEmitter<LoadEvents> {
  readonly game: Game;
  readonly #mods: readonly Mod[];

  /** @throws ModspecError `duplicate-mod` */
  constructor(mods: readonly Mod[], options: GameOptions = {}) {
    super();
    const ids = new Set<string>();
    for (const { id } of mods) {
      if (ids.has(id)) throw new ModspecError('duplicate-mod', `The mod ${id} is listed twice.`);
      ids.add(id);
    }
    this.#mods = [...mods];
    this.game = new Game(mods, options);
    if (this.game.rules.registryEventBus === 'mod') this.game.gameBus.shutdown();
  }

  /** A mod's error does not escape: its phase is completed as Forge would, then loading stops. */
  load(): LoadReport {
    const { game } = this;
    if (game.phase) {
      const hint = 'Make a new ModLoader.';
      throw new ModspecError('already-loaded', 'This game has been loaded.', { hint });
    }
    const containers = this.#mods.map((mod) => ({ mod, bus: game.getModBus(mod.id) as EventBus }));
    const run = new LoadRun(game, containers, this);
    game.registries.onRegistered = (registry, value) => {
      const entry = this.listenerCount('entry') > 0 && registry.table.byValue.get(value);
      if (entry) this.emit('entry', { ...entry }, registry);
    };

    const { failures } = run;
    for (const [phase, perform, side = game.side] of LIFECYCLES[game.version]) {
      if (side !== game.side) continue;
      game.enter(phase);
      this.emit('phase', phase);
      perform(run);
      if (failures.length > 0) break;
    }
    if (failures.length === 0) game.gameBus.start();
    game.journal.noteIdleRegisters();

    const found = game.journal.diagnostics.toArray();
    const errors = found.filter(({ severity }) => severity === 'error');
    const diagnostics = [...errors, ...found.filter(({ severity }) => severity !== 'error')];
    return { value: game, diagnostics, firstCause: failures[0], failures };
  }
}

/** Loads mods, given in load order. To observe the load, use a `ModLoader`. */
export function loadMods(mods: readonly Mod[], options?: GameOptions): LoadReport {
  return new ModLoader(mods, options).load();
}
