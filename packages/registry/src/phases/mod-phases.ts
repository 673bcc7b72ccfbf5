import type { LoadRun, ModContainer } from '../loading/load-run.js';
import { FMLConstructModEvent, type ModLifecycleEvent } from '../loading/lifecycle-events.js';
import { MINECRAFT } from '../names/resource-location.js';

type LifecycleClass = new (enqueue: (work: () => void) => void) => ModLifecycleEvent;

/** Gives each mod its event, even after one has failed. Then the queued work runs. */
export function dispatch(
  run: LoadRun,
  eventClass: LifecycleClass,
  before?: (container: ModContainer) => void,
): void {
  const queue: { mod: string; work: () => void }[] = [];
  for (const container of run.containers) {
    const mod = container.mod.id;
    run.attemptAs(mod, () => {
      before?.(container);
      container.bus.post(new eventClass((work) => queue.push({ mod, work })));
    });
  }
  if (run.failures.length > 0) return;
  for (const { mod, work } of queue) runQueued(run, mod, work);
}

function runQueued(run: LoadRun, mod: string, work: () => void): void {
  const { game } = run;
  if (!game.rules.workIsUnsupervised) {
    run.attempt(() => game.runAs(mod, work));
    return;
  }
  try {
    game.runAs(MINECRAFT, work);
  } catch (error) {
    const { message, hint } = run.describe(error, mod);
    const finding = { message: `Queued work fails, and Forge says nothing. ${message}`, hint };
    game.journal.warn('registry/swallowed-error', finding, mod);
  }
}

export function construct(run: LoadRun): void {
  const { game } = run;
  for (const { mod } of run.containers) {
    for (const holder of mod.holders ?? []) holder.reset();
    game.runAs(mod.id, () => mod.declaredRegisters?.forEach(({ group }) => group.join(game)));
  }
  dispatch(run, FMLConstructModEvent, (container) => {
    const { mod, bus } = container;
    mod.construct?.({ modId: mod.id, game, modBus: bus, gameBus: game.gameBus });
    attachSubscribers(run, container);
  });
}

function attachSubscribers({ game }: LoadRun, { mod, bus: modBus }: ModContainer): void {
  for (const { modId = mod.id, side = game.side, bus, methods } of mod.subscribers ?? []) {
    if (side !== game.side) continue;
    if (modId !== mod.id) {
      game.journal.warn('registry/foreign-subscriber', {
        message: `A subscriber class of ${mod.id} names the mod "${modId}", so it is never attached.`,
        hint: `Write "${mod.id}", or leave the id out.`,
      });
      continue;
    }
    for (const method of methods) {
      if (method.isStatic) {
        (bus === 'mod' ? modBus : game.gameBus).register(method);
      } else {
        game.journal.warn('registry/non-static-subscriber', {
          message: `A subscriber method of ${mod.id} for ${method.eventClass.name} is not static, so it will never run.`,
          hint: 'Make it static.',
        });
      }
    }
  }
}
