import type { Game } from './game.js';

export interface InterModMessage {
  readonly sender: string;
  readonly method: string;
  readonly payload: unknown;
}

/** Messages between mods. They can be sent and read at any time. */
export class InterModComms {
  readonly #game: Game;
  readonly #queues = new Map<string, InterModMessage[]>();

  /** @internal */
  constructor(game: Game) {
    this.#game = game;
  }

  /** Queues a message from the running mod, and tells whether the target is loaded. */
  sendTo(modId: string, method: string, payload?: unknown): boolean {
    if (!this.#game.isLoaded(modId)) return false;
    const queue = this.#queues.get(modId) ?? [];
    queue.push({ sender: this.#game.runningMod, method, payload });
    this.#queues.set(modId, queue);
    return true;
  }

  /** Takes a mod's messages out of its queue: all, or those of one method. */
  getMessages(modId: string, method?: string): InterModMessage[] {
    const queue = this.#queues.get(modId) ?? [];
    const isWanted = (message: InterModMessage): boolean =>
      method === undefined || message.method === method;
    this.#queues.set(
      modId,
      queue.filter((message) => !isWanted(message)),
    );
    return queue.filter(isWanted);
  }
}
