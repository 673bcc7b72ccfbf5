// The analysis never runs a scheduler. These properties hold its claims against one that does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeGoals, portScenario, runScenario, AI_TASKS_VERSIONS } from '../index.js';
import type { QuirkCode, Scenario, ScenarioStep } from '../index.js';
import { anyGoalList, anyScenario, wish } from '../scenario/scenario.fixture.js';

const SETTLE = { tick: 9 };
const OFTEN = { numRuns: 300 };

const analyze = ({ given, version }: Scenario) => analyzeGoals(given.goals, version);
const run = (list: Scenario, ...when: ScenarioStep[]) => runScenario({ ...list, when });

/** Who runs in the end, if one goal wishes to and then another. */
function outcome(list: Scenario, first: string, second: string) {
  const { trace } = run(list, ...wish(first), SETTLE, ...wish(second), SETTLE);
  return trace.at(-1)?.running?.toSorted().join();
}

function pairsOf({ given: { goals } }: Scenario) {
  return goals.flatMap((one) =>
    goals
      .filter((other) => other !== one && other.selector === one.selector)
      .map((other) => [one.name, other.name] as const),
  );
}

function findings(list: Scenario, code: QuirkCode) {
  const quirk = analyze(list).quirks.find((each) => each.code === code);
  return (
    quirk?.findings.flatMap(({ goal, others }) => others.map((other) => `${goal} ${other}`)) ?? []
  );
}

test('a goal is said never to start exactly if it does not start on its own', () => {
  fc.assert(
    fc.property(anyGoalList, (list) => {
      for (const { name, neverStarts } of analyze(list).goals) {
        expect(run(list, ...wish(name), SETTLE).events.length === 0).toBe(
          neverStarts !== undefined,
        );
      }
    }),
  );
});

test('each pair of goals ends up as the analysis says', () => {
  fc.assert(
    fc.property(anyGoalList, (list) => {
      const reports = new Map(analyze(list).goals.map((report) => [report.name, report]));
      for (const [first, second] of pairsOf(list)) {
        const [one, other] = [reports.get(first)!, reports.get(second)!];
        if (one.neverStarts || other.neverStarts) continue;
        const running = outcome(list, first, second);
        expect(other.runsWith.includes(first)).toBe(running === [first, second].sort().join());
        expect(other.blockedBy.includes(first)).toBe(running === first);
        expect(other.interrupts.includes(first)).toBe(running === second);
        expect(one.interruptedBy.includes(second)).toBe(running === second);
      }
    }),
    OFTEN,
  );
});

test('among all goals and any wishes, nothing happens that the analysis rules out', () => {
  fc.assert(
    fc.property(anyScenario, (scenario) => {
      const { events, trace } = runScenario(scenario);
      const lingering = findings(scenario, 'lingers-beside-rival');
      for (const { name, interruptedBy, neverStarts } of analyze(scenario).goals) {
        const own = events.filter(({ goal }) => goal === name);
        const rivals = own.flatMap((event) => ('by' in event ? [event.by] : []));
        expect(interruptedBy).toEqual(expect.arrayContaining(rivals));
        expect(neverStarts !== undefined && own.length > 0).toBe(false);
      }
      const reports = new Map(analyze(scenario).goals.map((report) => [report.name, report]));
      for (const [one, other] of pairsOf(scenario)) {
        const meet = trace.some(
          ({ running = [] }) => running.includes(one) && running.includes(other),
        );
        const linger =
          lingering.includes(`${one} ${other}`) || lingering.includes(`${other} ${one}`);
        expect(meet && !linger && !reports.get(one)?.runsWith.includes(other)).toBe(false);
      }
    }),
    OFTEN,
  );
});

test('the quirks of list order are found exactly where they happen', () => {
  fc.assert(
    fc.property(anyGoalList, (list) => {
      const [lingering, unticked] = [[], []] as [string[], string[]];
      for (const [one, other] of pairsOf(list)) {
        const { trace, events } = run(list, ...wish(one, other), SETTLE);
        if (!events.some((event) => event.goal === one && 'by' in event)) continue;
        (trace[0]?.calls.includes(`tick:${one}`) ? lingering : unticked).push(`${one} ${other}`);
      }
      expect(findings(list, 'lingers-beside-rival')).toEqual(lingering);
      expect(findings(list, 'stopped-before-first-tick')).toEqual(unticked);
    }),
    OFTEN,
  );
});

test('flags are released late exactly where some rival makes it happen', () => {
  fc.assert(
    fc.property(anyGoalList, (list) => {
      const happens = pairsOf(list).filter(([holder, waiting]) =>
        list.given.goals.some(({ name: rival }) => {
          const { rows } = run(list, ...wish(holder), SETTLE, ...wish(rival, waiting), SETTLE);
          const cells = rows.find(({ name }) => name === waiting)?.cells ?? [];
          const rivalIsEarlier = rival < waiting;
          return (
            rivalIsEarlier &&
            cells.some((cell) => 'reason' in cell && cell.reason === 'flag-not-released') &&
            outcome(list, rival, waiting)?.includes(',')
          );
        }),
      );
      expect(findings(list, 'flags-released-late')).toEqual(happens.map((pair) => pair.join(' ')));
    }),
    OFTEN,
  );
});

test('a port reports exactly the pairs whose outcome changes', () => {
  fc.assert(
    fc.property(anyGoalList, fc.constantFrom(...AI_TASKS_VERSIONS), (list, portTo) => {
      const ported = portScenario(list, portTo);
      const { changes = [] } = analyzeGoals(list.given.goals, list.version, { portTo }).port ?? {};
      const stuck = [list, ported].flatMap((each) =>
        analyze(each)
          .goals.filter(({ neverStarts }) => neverStarts)
          .map(({ name }) => name),
      );
      const differs = (one: string, other: string) =>
        outcome(list, one, other) !== outcome(ported, one, other);
      const changed = pairsOf(list).filter(
        ([one, other]) =>
          one < other &&
          !stuck.includes(one) &&
          !stuck.includes(other) &&
          (differs(one, other) || differs(other, one)),
      );
      expect(changes.filter(({ kind }) => kind === 'relation').map(({ goals }) => goals)).toEqual(
        changed,
      );
    }),
  );
});
