import { predecessorsFirst, type Constraint, type Unit } from './graph.js';
import type { ModProblem } from './problem.js';

/** One problem for each set of units that wait for each other. */
export function findCycles(units: readonly Unit[]): ModProblem[] {
  const taken = new Set<Unit>();
  // Kosaraju's algorithm: in this order, what a unit reaches and nobody took is its component.
  return predecessorsFirst(units)
    .reverse()
    .flatMap((start) => {
      if (taken.has(start)) return [];
      const component = new Set([start]);
      for (const unit of component) {
        taken.add(unit);
        for (const { second } of unit.outgoing) if (!taken.has(second)) component.add(second);
      }
      return describeCycle(component) ?? [];
    });
}

function describeCycle(component: ReadonlySet<Unit>): ModProblem | undefined {
  const units = [...component];
  // Starting at a unit that asked for something keeps the game and the borders out of the lead.
  const start = units.find(({ mods }) => mods.some((mod) => mod.dependencies.length > 0));
  const steps = start ? shortestWayRound(start, component) : [];
  const names = steps.flatMap(({ first }) => first.mods[0]?.modId ?? []);
  const [mod] = names;
  if (mod === undefined) return undefined;

  const chain = [...names, mod];
  const sharedFiles = steps
    .map(({ first }) => first.mods.map(({ modId }) => modId))
    .filter((ids) => ids.length > 1)
    .map((ids) => `${ids.join(' and ')} share a file`);
  const reasons = [...steps.map(({ reason }) => reason), ...sharedFiles];
  return {
    code: 'cycle',
    mod,
    members: units.flatMap(({ mods }) => mods.map(({ modId }) => modId)),
    chain,
    message: `No order fits ${chain.join(' → ')}: ${reasons.join('; ')}.`,
    hint: 'Drop one of these orderings, or remove one of the mods.',
    place: steps.find(({ place }) => place)?.place,
  };
}

function shortestWayRound(start: Unit, component: ReadonlySet<Unit>): Constraint[] {
  const reachedBy = new Map<Unit, Constraint>();
  const queue = [start];
  for (const unit of queue) {
    for (const constraint of unit.outgoing) {
      if (!component.has(constraint.second) || reachedBy.has(constraint.second)) continue;
      reachedBy.set(constraint.second, constraint);
      queue.push(constraint.second);
    }
  }
  const steps: Constraint[] = [];
  for (let step = reachedBy.get(start); step; step = reachedBy.get(step.first)) {
    steps.push(step);
    if (step.first === start) break;
  }
  return steps.reverse();
}
