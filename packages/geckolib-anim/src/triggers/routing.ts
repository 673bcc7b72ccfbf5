import { describeUnknown, type AnimatableManager, type Managed } from '../playback/manager.js';
import type { RawAnimation } from '../playback/raw-animation.js';
import { missingFile, type Rig } from '../playback/rig.js';
import { ignored, type TriggerResult } from './result.js';

/** A controller of GeckoLib 4 or 5. */
export interface Triggerable extends Managed {
  readonly triggerableAnims: ReadonlyMap<string, RawAnimation>;
  /** @internal */
  startTrigger(chain: RawAnimation): TriggerResult;
  /** @internal Stops the trigger, if there is one and it is that chain. Gives whether it did. */
  stopTrigger(chain: RawAnimation | undefined): boolean;
}

type Manager = AnimatableManager<Triggerable>;

/** Without a controller's name, a trigger goes to the first controller that knows it. */
export function routeTrigger(
  manager: Manager,
  name: string | null,
  trigger: string,
): TriggerResult {
  for (const controller of addressed(manager, name)) {
    const chain = controller.triggerableAnims.get(trigger);
    if (chain) return controller.startTrigger(chain);
  }
  return explainUnknown(manager, name, trigger);
}

/** Without a controller's name, it ends at the first controller on which it stops something. */
export function routeStop(
  manager: Manager,
  name: string | null,
  trigger: string | null,
): TriggerResult {
  const candidates = addressed(manager, name).filter(
    ({ triggerableAnims }) => trigger === null || triggerableAnims.has(trigger),
  );
  const namesSomething = name !== null || trigger !== null;
  if (candidates.length === 0 && namesSomething)
    return explainUnknown(manager, name, trigger ?? '');
  for (const controller of candidates) {
    const chain = trigger === null ? undefined : controller.triggerableAnims.get(trigger);
    if (controller.stopTrigger(chain)) return { outcome: 'reached', controller: controller.name };
  }
  const what = trigger === null ? 'No triggered animation is' : `The trigger "${trigger}" is not`;
  return ignored('not-triggered', `${what} playing.`, name ?? undefined);
}

/** What to report of a chain that lacks the animations to play anything; else undefined. */
export function explainUnplayable(
  { name }: Managed,
  { stages }: RawAnimation,
  rig: Rig | undefined,
  needsEveryStage = false,
): TriggerResult | undefined {
  const unknown = stages.filter((stage) => !rig?.findClip(stage));
  if (stages.length === 0) return ignored('unknown-animation', 'The chain is empty.', name);
  if (unknown.length < (needsEveryStage ? 1 : stages.length)) return undefined;
  const first = unknown[0]!.name;
  if (!rig?.animations) return ignored('unknown-animation', missingFile(unknown[0]!).message, name);
  const whyDropped = rig.animations.dropped.get(first);
  const message = whyDropped
    ? `"${first}" was dropped when its file was loaded. ${whyDropped}`
    : describeUnknown('animation', first, [...rig.animations.animations.keys()]);
  return ignored('unknown-animation', message, name);
}

function addressed({ controllers }: Manager, name: string | null): readonly Triggerable[] {
  return controllers.filter((controller) => name === null || controller.name === name);
}

function explainUnknown(manager: Manager, name: string | null, trigger: string): TriggerResult {
  const controllers = addressed(manager, name);
  if (name !== null && controllers.length === 0) {
    return ignored('unknown-controller', describeUnknown('controller', name, manager.names));
  }
  const known = controllers.flatMap(({ triggerableAnims }) => [...triggerableAnims.keys()]);
  return ignored('unknown-trigger', describeUnknown('trigger', trigger, known), name ?? undefined);
}
