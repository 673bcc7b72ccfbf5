import { getLimit, limitExceeded, ModspecError, type LimitOptions } from '@modspec/core';
import { findScenarioFault } from './scenario-fault.js';
import type { Scenario, ScenarioStep } from './scenario.js';
import type { ScriptedGoal } from './scripted-goal.js';
import { ScriptedMob, searchCost } from './scripted-mob.js';
import { toCell } from './timeline-cell.js';
import type { Timeline, TimelineCell, TimelineEvent, TraceItem } from './timeline.js';

const CRASHES: readonly string[] = ['concurrent-modification', 'endless-update', 'zero-tick-rate'];
const STEPS_OF_EMPTY_TICK = 4;

/**
 * Runs a scenario and tells, tick by tick, who runs and who blocks whom.
 * A crash of the game is part of the timeline.
 * @throws ModspecError `invalid-scenario` or `limit-exceeded`.
 */
export function runScenario(scenario: Scenario, options?: LimitOptions): Timeline {
  assertSensible(scenario);
  const recorder = new Recorder(scenario, getLimit('maxSteps', options));
  try {
    for (const step of scenario.when) recorder.perform(step);
  } catch (error) {
    if (!(error instanceof ModspecError && CRASHES.includes(error.code))) throw error;
    return recorder.finishWithCrash(error);
  }
  return recorder.finish();
}

function assertSensible(scenario: Scenario): void {
  const fault = findScenarioFault(scenario);
  if (fault) throw new ModspecError('invalid-scenario', `${fault.path.join('.')}: ${fault.reason}`);
}

class Recorder {
  readonly #maxSteps: number;
  readonly #scripted: ScriptedMob;
  readonly #cells = new Map<ScriptedGoal, TimelineCell[]>();
  readonly #ticks: Timeline['ticks'][number][] = [];
  readonly #events: TimelineEvent[] = [];
  readonly #trace: TraceItem[] = [];
  #tick = 0;
  #steps = 0;

  constructor(scenario: Scenario, maxSteps: number) {
    this.#maxSteps = maxSteps;
    this.#scripted = new ScriptedMob(scenario, (steps) => this.#spend(steps));
    for (const goal of this.#scripted.goals.values()) this.#cells.set(goal, []);
    for (const scheduler of this.#scripted.schedulers) {
      scheduler.on('start', ({ goal }) => {
        this.#events.push({ tick: this.#tick, type: 'start', goal: goal.name });
      });
      scheduler.on('stop', (event) => {
        const { goal, reason } = event;
        const rival = event.reason === 'displaced' && { by: event.by.name };
        this.#events.push({ tick: this.#tick, type: 'stop', goal: goal.name, reason, ...rival });
      });
    }
  }

  perform(step: ScenarioStep): void {
    if ('tick' in step) {
      // Paying in advance refuses an endless run at once. Goals that add goals pay the rest later.
      const expectedCost = this.#tickCost();
      this.#spend(step.tick * expectedCost);
      for (let count = 0; count < step.tick; count++) {
        this.#spend(Math.max(0, this.#tickCost() - expectedCost));
        this.#runTick();
      }
    } else {
      this.#scripted.perform(step);
      if ('remove' in step || 'removeAll' in step) this.#traceCalls();
    }
  }

  finish(): Timeline {
    const rows = Array.from(this.#cells, ([{ declaration }, cells]) => {
      const { name, selector = 'goal', priority } = declaration;
      return { name, selector, priority, cells };
    });
    const { version } = this.#scripted.mob;
    return { version, ticks: this.#ticks, rows, events: this.#events, trace: this.#trace };
  }

  finishWithCrash({ code, message }: ModspecError): Timeline {
    this.#trace.push({ calls: this.#scripted.takeCalls() });
    return { ...this.finish(), crash: { tick: this.#tick, code, message } };
  }

  #runTick(): void {
    const { mob } = this.#scripted;
    const [full, earlierEvents] = [mob.nextTickIsFull, this.#events.length];
    this.#tick++;
    mob.tick();
    this.#ticks.push({ tick: this.#tick, full });
    this.#traceCalls();

    const events = this.#events.slice(earlierEvents);
    for (const [goal, cells] of this.#cells) {
      cells.push(toCell(goal, this.#scripted.schedulerOf(goal), events));
    }
  }

  #traceCalls(): void {
    const running = this.#scripted.schedulers.flatMap(({ runningGoals }) => runningGoals);
    this.#trace.push({
      calls: this.#scripted.takeCalls(),
      running: running.map(({ name }) => name),
    });
  }

  /** Each goal is visited and explained, and both may compare it with every other. */
  #tickCost(): number {
    const goalCount = Math.max(this.#cells.size, this.#scripted.entryCount);
    return STEPS_OF_EMPTY_TICK + goalCount * searchCost(goalCount);
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > this.#maxSteps) throw limitExceeded('maxSteps', this.#maxSteps);
  }
}
