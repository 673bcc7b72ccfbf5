export { AI_TASKS_VERSIONS, resolveVersion } from './versions.js';
export type { AiTasksVersion, EntityAITasksVersion, GoalSelectorVersion } from './versions.js';

export type { Controls } from './goals/controls.js';
export { FLAGS, type Flag } from './goals/flags.js';
export type { Goal } from './goals/goal.js';
export { adjustedTickDelay, reducedTickDelay } from './goals/tick-delay.js';

export { EntityAITasks, type EntityAITasksOptions } from './entity-ai-tasks/entity-ai-tasks.js';
export { GoalSelector, type GoalSelectorOptions } from './goal-selector/goal-selector.js';
export { Mob, type MobOptions, type MobTiming, type Riding, type SchedulerOf } from './mob/mob.js';
export type { GoalEntry } from './scheduler/entry.js';
export type { SchedulerEvents, StopEvent, StopReason } from './scheduler/events.js';
export type { Explanation, Obstacle } from './scheduler/explanation.js';
export type { Scheduler } from './scheduler/scheduler.js';

export { runScenario } from './scenario/run-scenario.js';
export { findScenarioFault, type ScenarioFault } from './scenario/scenario-fault.js';
export type {
  GoalDeclaration,
  GoalSettings,
  ListStep,
  Scenario,
  ScenarioStep,
  SelectorName,
  SetStep,
} from './scenario/scenario.js';
export type {
  Timeline,
  TimelineCell,
  TimelineEvent,
  TimelineRow,
  TraceItem,
} from './scenario/timeline.js';

export type { PresetMob } from './presets/preset-table.js';
export { getPreset, PRESET_MOBS, type Preset } from './presets/presets.js';

export { analyzeGoals, type AnalysisOptions, type GoalAnalysis } from './analysis/analyze-goals.js';
export type { GoalReport } from './analysis/goal-report.js';
export type { QuirkCode } from './analysis/quirk-summaries.js';
export type { Quirk } from './analysis/quirks.js';
export type { NeverStartsReason } from './analysis/rivalry.js';
export type { PortChange } from './port/port-changes.js';
export { portScenario } from './port/port-scenario.js';
