import { listClasses } from '../synched/class-tree.js';
import { EntityIdRegistry } from '../synched/id-registry.js';
import { HIGHEST_SYNCHED_ID, type SynchedDataVersion } from '../synched/rules.js';
import { Draft } from './draft.js';
import { describeField, type ModFields, type PlannedField, type SynchedField } from './plan.js';
import { vanillaSynchedFields } from './vanilla.js';

/** One call of `defineId`. */
interface Call extends SynchedField {
  readonly mod: string;
  /** The mod does not own the class. */
  readonly isForeign: boolean;
}

export function planSynchedIds(
  version: SynchedDataVersion,
  mods: readonly ModFields<SynchedField>[],
): Draft {
  const all = [vanillaSynchedFields(), ...mods];
  const draft = new Draft(all);
  const ids = new EntityIdRegistry({ version, classes: draft.classes });
  const foreign: PlannedField[] = [];
  const clashing = new Set<PlannedField>();
  // A mixin's id does not wait for its mod to load.
  const inLoadOrder: PlannedField[] = [];
  for (const call of orderCalls(all, draft)) {
    if (ids.getLastId(call.class) >= HIGHEST_SYNCHED_ID) {
      draft.report(
        'entity-data/id-too-big',
        call,
        `would get an id above ${HIGHEST_SYNCHED_ID}. The game crashes.`,
      );
      continue;
    }
    const field = {
      mod: call.mod,
      name: call.name,
      class: call.class,
      ...ids.defineId(call.class, call.type),
    };
    if (reportClash(field, draft)) clashing.add(field);
    if (call.isForeign) foreign.push(field);
    if (!(call.isForeign && call.mixin)) inLoadOrder.push(field);
    draft.add(field);
  }
  for (const field of foreign) {
    if (clashing.has(field)) continue;
    const risk = describeCrash(field, inLoadOrder, draft) ?? describeSwap(field, foreign);
    const fate = `gets the id ${field.id} only with these mods in this order. ${risk}`;
    draft.report('entity-data/load-order', field, fate);
  }
  return draft;
}

/**
 * Java initialises a class once, after its parent, and mixins run with it. A mod's other calls on
 * classes of others follow its own classes.
 */
function orderCalls(mods: readonly ModFields<SynchedField>[], { tree, owners }: Draft): Call[] {
  const calls = mods.flatMap(({ id, fields }) =>
    fields.map((field): Call => ({ ...field, mod: id, isForeign: owners.get(field.class) !== id })),
  );
  const ordered: Call[] = [];
  const initialised = new Set<string>();

  function initialise(className: string): void {
    for (const name of tree.lineage(className).reverse()) {
      if (initialised.has(name)) continue;
      initialised.add(name);
      const onClass = calls.filter((call) => call.class === name);
      ordered.push(...onClass.filter((call) => !call.isForeign));
      ordered.push(...onClass.filter((call) => call.isForeign && call.mixin));
    }
  }

  const late = new Set(calls.filter((call) => call.isForeign && !call.mixin));
  for (const mod of mods) {
    for (const [name] of listClasses(mod.classes)) initialise(name);
    for (const call of late) {
      if (call.mod !== mod.id) continue;
      initialise(call.class);
      ordered.push(call);
      late.delete(call);
    }
  }
  return ordered;
}

function reportClash(field: PlannedField, draft: Draft): boolean {
  const [rival] = draft.rivalsOf(field.class, field.id);
  if (!rival) return false;
  const victim = draft.tree.lowerOf(field.class, rival.class);
  const fate = `gets the id ${field.id}, which ${describeField(rival)} has already. Making any ${victim} crashes the game.`;
  draft.report('entity-data/id-clash', field, fate, 'Keep the value in an attachment.');
  return true;
}

/** A subclass that got its ids first would not move up for this field. */
function describeCrash(
  field: PlannedField,
  inLoadOrder: readonly PlannedField[],
  { tree }: Draft,
): string | undefined {
  if (!inLoadOrder.includes(field)) return undefined;
  const heir = inLoadOrder.find(
    (other) =>
      other.id > field.id &&
      other.mod !== field.mod &&
      other.class !== field.class &&
      tree.lineage(other.class).includes(field.class),
  );
  return (
    heir &&
    `If ${heir.mod} loads just before ${field.mod}, making any ${heir.class} crashes the game.`
  );
}

function describeSwap(field: PlannedField, foreign: readonly PlannedField[]): string {
  const rival = foreign.find((other) => other.mod !== field.mod && other.class === field.class);
  if (!rival) return 'Both sides must agree on them.';
  const outcome =
    rival.type === field.type
      ? 'their values are swapped silently'
      : 'the client fails on the wrong type';
  return `If one side swaps it with ${rival.mod}:${rival.name}, ${outcome}.`;
}
