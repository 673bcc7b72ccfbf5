import { GCProfiler, getHeapStatistics } from 'node:v8';
import { getPreset, Mob } from '@modspec/ai-tasks';
import type { AiTasksVersion, Flag, Goal, GoalDeclaration } from '@modspec/ai-tasks';
import type { Benchmark, Measurement, Workload } from '../benchmark.js';
import { measureRates } from '../timing.js';

const TICKS_BETWEEN_TOGGLES = 10;

class WishGoal implements Goal {
  readonly mutex: number | undefined;
  readonly flags: readonly Flag[] | undefined;
  readonly everyTick: boolean;
  wish = false;
  ticks = 0;

  constructor({ mutex, flags, everyTick = false }: GoalDeclaration) {
    this.mutex = mutex;
    this.flags = flags;
    this.everyTick = everyTick;
  }

  canUse(): boolean {
    return this.wish;
  }

  tick(): void {
    this.ticks++;
  }
}

interface Zombie {
  readonly mob: Mob;
  readonly goals: readonly WishGoal[];
}

function spawnZombie(version: AiTasksVersion, entityId: number): Zombie {
  const mob = new Mob({ version, entityId });
  const listed = getPreset('zombie', version).goals.filter(({ added = true }) => added);
  const goals = listed.map((declaration) => {
    const goal = new WishGoal(declaration);
    const scheduler = declaration.selector === 'target' ? mob.targetSelector : mob.goalSelector;
    scheduler.addGoal(declaration.priority, goal);
    return goal;
  });
  return { mob, goals };
}

/** Ticks every zombie in turn, as a server does. Each goal's wish is toggled in its turn. */
function horde(version: AiTasksVersion, size: number, toggles: number): Workload {
  const zombies = Array.from({ length: size }, (_, id) => spawnZombie(version, id));
  let round = 0;
  return {
    operations: size * toggles * TICKS_BETWEEN_TOGGLES,
    run() {
      for (const end = round + toggles; round < end; round++) {
        for (let index = 0; index < size; index++) {
          const { goals } = zombies[index] as Zombie;
          const goal = goals[(round + index) % goals.length] as WishGoal;
          goal.wish = !goal.wish;
        }
        for (let tick = 0; tick < TICKS_BETWEEN_TOGGLES; tick++) {
          for (let index = 0; index < size; index++) (zombies[index] as Zombie).mob.tick();
        }
      }
      return zombies[0]?.goals[0]?.ticks;
    },
  };
}

/** The heap's growth over a million ticks, of which no collection may have taken anything. */
function bytesPerTick(version: AiTasksVersion): string {
  const workload = horde(version, 1, 100_000);
  for (let warmUp = 0; warmUp < 5; warmUp++) workload.run();
  globalThis.gc?.();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  workload.run();
  const bytes = getHeapStatistics().used_heap_size - before;
  const collections = profiler.stop().statistics.length;
  return `${(bytes / workload.operations).toFixed(2)} bytes a tick, ${collections} collections`;
}

/** Gives each zombie many ticks in a row, so that it is fetched from memory only once for them. */
function hordeInCache(version: AiTasksVersion, size: number): Workload {
  const singles = Array.from({ length: size }, () => horde(version, 1, 22));
  return {
    operations: singles.reduce((sum, { operations }) => sum + operations, 0),
    run: () => singles.map((single) => single.run()).at(-1),
  };
}

function costByHordeSize(createHorde: (size: number) => Workload): string {
  const sizes = [1000, 10_000];
  const rates = measureRates(sizes.map(createHorde));
  const costs = rates.map((rate, index) => `${(1e9 / rate).toFixed(0)} ns at ${sizes[index]} mobs`);
  return costs.join(', ');
}

export const benchmarks: Benchmark[] = [
  { name: 'ai-tasks/tick', unit: 'mob ticks', ours: () => horde('1.20.1', 1, 1100) },
  { name: 'ai-tasks/tick-1.12.2', unit: 'mob ticks', ours: () => horde('1.12.2', 1, 1100) },
];

export const measurements: Measurement[] = [
  { name: 'ai-tasks/allocation', measure: () => bytesPerTick('1.20.1') },
  { name: 'ai-tasks/allocation-1.12.2', measure: () => bytesPerTick('1.12.2') },
  { name: 'ai-tasks/scaling', measure: () => costByHordeSize((size) => horde('1.20.1', size, 1)) },
  {
    name: 'ai-tasks/scaling-in-cache',
    measure: () => costByHordeSize((size) => hordeInCache('1.20.1', size)),
  },
];
