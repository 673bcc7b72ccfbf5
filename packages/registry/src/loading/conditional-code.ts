import { notInVersion } from '../versions/rules.js';
import type { Game } from './game.js';
import type { Side } from './phase.js';

/** The classes that `@SidedProxy` names, or a mod class that holds its two nested defaults. */
export type ProxyClasses<Client, Server> =
  | { readonly clientSide: new () => Client; readonly serverSide: new () => Server }
  | { readonly ClientProxy: new () => Client; readonly ServerProxy: new () => Server };

/** 1.12's `@SidedProxy`: an instance for the physical side. The other class is never touched. */
export function createSidedProxy<Client, Server>(
  game: Game,
  classes: ProxyClasses<Client, Server>,
): Client | Server {
  if (!game.rules.hasProxies) {
    throw notInVersion('@SidedProxy', game.version, 'Use runWhenOn, or a sided subscriber.');
  }
  if (game.side === 'client') {
    return 'clientSide' in classes ? new classes.clientSide() : new classes.ClientProxy();
  }
  return 'serverSide' in classes ? new classes.serverSide() : new classes.ServerProxy();
}

/** `DistExecutor`: runs code on one physical side only. */
export function runWhenOn<Result>(game: Game, side: Side, code: () => Result): Result | undefined {
  return game.side === side ? code() : undefined;
}

/** Runs code only if another mod is present, wherever that mod is in the load order. */
export function runWhenLoaded<Result>(
  game: Game,
  modId: string,
  code: () => Result,
): Result | undefined {
  return game.isLoaded(modId) ? code() : undefined;
}

/**
 * 1.12's `@Optional.Method`: takes from an object each member whose mod is absent. For
 * `@Optional.Interface`, name all the members of the interface.
 */
export function stripOptional<Target extends object, Member extends keyof Target>(
  game: Game,
  target: Target,
  modsByMember: Readonly<Record<Member, string>>,
): Omit<Target, Member> & Partial<Pick<Target, Member>> {
  if (!game.rules.hasProxies) {
    throw notInVersion('@Optional', game.version, 'Use runWhenLoaded.');
  }
  for (const [member, modId] of Object.entries<string>(modsByMember)) {
    // A method lives on the prototype, which objects in other games share.
    if (!game.isLoaded(modId)) Object.defineProperty(target, member, { value: undefined });
  }
  return target;
}
