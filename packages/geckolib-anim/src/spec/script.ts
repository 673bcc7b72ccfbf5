import type { BakedAnimations, BakedGeoModel, GeckolibVersion, Pose } from '@modspec/geckolib-anim';
import type * as v3 from '@modspec/geckolib-anim/v3';
import type * as v4 from '@modspec/geckolib-anim/v4';
import type * as v5 from '@modspec/geckolib-anim/v5';
import type { CaseInput } from '@modspec/spec';
import type {
  ChainSpec,
  ControllerSpec,
  Given,
  HandlerSpec,
  StageSpec,
  Step,
} from './controller-schema.js';
import { readAnimations, readModel } from './fields.js';

export type Input = CaseInput<Given, Step, GeckolibVersion>;

export type Controller = v3.AnimationController | v4.AnimationController | v5.AnimationController;

export interface Drawn {
  readonly pose: Pose;
  /** An item's. */
  readonly id?: string | null;
}

/** One version's entities and items, as the steps of a case drive them. */
export interface Scene {
  controllersOf(step: Step): readonly Controller[];
  render(step: Step, time: number): Drawn;
  /** Does a step that only this version knows. Gives false if it does not know it either. */
  perform(step: Step, controller: () => Controller): boolean;
}

/** What a case says, and has said so far, whatever its version. */
export class Script {
  readonly input: Input;
  readonly geometry: BakedGeoModel;
  readonly animations: BakedAnimations | undefined;
  readonly facts: NonNullable<Step['facts']> = {};
  readonly handlers = new Map<string, HandlerSpec>();
  readonly events: unknown[] = [];
  paused = false;
  frame = 0;
  /** A frame may walk a whole chain. */
  longestChain = 0;

  constructor(input: Input) {
    const { bones, animations } = input.given;
    const geometry = { bones: bones.map((bone) => ({ ...bone, pivot: [0, 0, 0] })) };
    const file = { format_version: '1.8.0', animations };
    this.input = input;
    this.geometry = readModel(input, {
      json: { format_version: '1.12.0', 'minecraft:geometry': [geometry] },
    });
    this.animations = animations
      ? readAnimations(input, { text: printAscending(file) })
      : undefined;
  }

  /** The options of a `GeoModel`. */
  get modelOptions(): v3.GeoModelOptions {
    const { boneResetTime: boneResetTicks, crashIfBoneMissing, playWhilePaused } = this.input.given;
    const { geometry, animations } = this;
    return { geometry, animations, boneResetTicks, crashIfBoneMissing, playWhilePaused };
  }

  /** Makes a function that gives the same object whenever it meets the same written chain. */
  chainBuilder<Chain extends { readonly stages: readonly unknown[] }>(
    empty: () => Chain,
    add: (chain: Chain, stage: StageSpec) => Chain,
    findShared: (name: string) => Chain | undefined = () => undefined,
  ): (written: ChainSpec) => Chain {
    const { given, spend, reject } = this.input;
    const build = memoize((stages: readonly StageSpec[]) =>
      stages.reduce((chain, stage) => {
        spend(chain.stages.length + ('play' in stage ? (stage.times ?? 1) : 1));
        const longer = add(chain, stage);
        this.longestChain = Math.max(this.longestChain, longer.stages.length);
        return longer;
      }, empty()),
    );
    return (written) => {
      if (typeof written !== 'string') return build(written);
      const stages = given.chains?.get(written);
      return (
        (stages ? build(stages) : findShared(written)) ?? reject(`there is no chain "${written}"`)
      );
    };
  }

  /** Applies the settings and listeners that all versions have. */
  configure(controller: Controller, spec: ControllerSpec, timeUnit: 'tick' | 'seconds'): void {
    controller.transitionTicks = spec.transition ?? controller.transitionTicks;
    controller.speed = spec.speed ?? controller.speed;
    controller.easing = spec.easing ?? undefined;
    for (const kind of new Set(spec.listeners)) {
      (controller as v4.AnimationController).on(kind, (event) => {
        const value = 'text' in event.marker ? event.marker.text : event.marker.effect;
        this.input.spend(1);
        this.events.push([this.frame, controller.name, kind, value, event[timeUnit]]);
      });
    }
  }

  /** Versions 3 and 4 have no `PAUSE`. */
  withoutPause(answer: HandlerSpec['return']): 'CONTINUE' | 'STOP' {
    return answer === 'PAUSE' ? this.input.reject('only version 5 has the answer PAUSE') : answer;
  }
}

export function memoize<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => values.get(key) ?? values.set(key, create(key)).get(key)!;
}

/** The times of this kind ascend, but parsing has moved keys such as "1" to the front. */
function printAscending(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return JSON.stringify(value);
  const entries = Object.entries(value);
  const isReordered =
    /^\d+$/.test(entries[0]?.[0] ?? '') && entries.every(([key]) => Number(key) >= 0);
  if (isReordered) entries.sort(([left], [right]) => Number(left) - Number(right));
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${printAscending(item)}`).join()}}`;
}
