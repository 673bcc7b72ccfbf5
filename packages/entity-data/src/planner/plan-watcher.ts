import { badId } from '../values/faults.js';
import { HIGHEST_WATCHER_ID, WATCHER_RULES, type DataWatcherVersion } from '../watcher/rules.js';
import { Draft } from './draft.js';
import { describeField, type ModFields, type PlannedField, type WatcherField } from './plan.js';
import { VANILLA, vanillaWatcherFields } from './vanilla.js';

interface Clash {
  readonly field: PlannedField;
  readonly rival: PlannedField;
}

type Declarations = ReadonlyMap<PlannedField, WatcherField>;

export function planWatcherIds(
  version: DataWatcherVersion,
  mods: readonly ModFields<WatcherField>[],
): Draft {
  const all = [vanillaWatcherFields(version), ...mods];
  const draft = new Draft(all);
  const declarations = new Map<PlannedField, WatcherField>();
  const clashes: Clash[] = [];
  for (const mod of all) {
    for (const declared of mod.fields) {
      const { name, type, id } = declared;
      const field = { mod: mod.id, name, class: declared.class, type, id: id & HIGHEST_WATCHER_ID };
      if (!checkField(field, declared, version, draft)) continue;
      const rivals = draft.rivalsOf(field.class, field.id);
      // One that was declared with the very same id does more harm than one that wraps onto it.
      const rival = rivals.find((each) => declarations.get(each)?.id === id) ?? rivals[0];
      if (rival) clashes.push({ field, rival });
      declarations.set(field, declared);
      draft.add(field);
    }
  }
  // Only now is it known which ids stay free.
  const suggested: PlannedField[] = [];
  for (const clash of clashes) {
    const id = findFreeId(clash.field, suggested, draft);
    if (id !== undefined) suggested.push({ ...clash.field, id });
    reportClash(clash, id, declarations, draft);
  }
  return draft;
}

/** A float's header at the highest id is the byte that ends the list. */
export function endsTheList(id: number, type: string | undefined): boolean {
  return id === HIGHEST_WATCHER_ID && type === 'float';
}

/** False if the game refuses the field. */
function checkField(
  field: PlannedField,
  { id, byType }: WatcherField,
  version: DataWatcherVersion,
  draft: Draft,
): boolean {
  if (!Number.isInteger(id)) throw badId(describeField(field), id);
  if (!WATCHER_RULES[version].types.named(field.type)) {
    draft.report(
      'entity-data/unknown-type',
      field,
      `has the type ${field.type}, which ${version} cannot send. The game crashes.`,
    );
    return false;
  }
  if (id > HIGHEST_WATCHER_ID && !byType) {
    draft.report(
      'entity-data/id-too-big',
      field,
      `has the id ${id}, above ${HIGHEST_WATCHER_ID}. The game crashes when the entity is made.`,
    );
    return false;
  }
  if (id !== field.id) {
    draft.report(
      'entity-data/id-wraps',
      field,
      `has the id ${id} but is sent as ${field.id}, so the client's entry never changes.`,
    );
  }
  if (endsTheList(field.id, field.type)) {
    draft.report(
      'entity-data/float-at-31',
      field,
      'is a float sent with the id 31, which the client takes for the end of the list.',
    );
  }
  return true;
}

/** An id that stays free even if every earlier suggestion is followed. */
function findFreeId(
  field: PlannedField,
  suggested: readonly PlannedField[],
  draft: Draft,
): number | undefined {
  const related = suggested.filter((other) => draft.tree.lowerOf(field.class, other.class));
  return draft
    .freeIds(field.class, HIGHEST_WATCHER_ID)
    .findLast((id) => !endsTheList(id, field.type) && related.every((other) => other.id !== id));
}

function reportClash(
  { field, rival }: Clash,
  free: number | undefined,
  declarations: Declarations,
  draft: Draft,
): void {
  const [declared, rivalDeclared] = [declarations.get(field), declarations.get(rival)];
  const hint =
    free === undefined
      ? 'No id is free: keep the value in an attachment.'
      : `The id ${free} is free.`;
  const shares = `shares the id ${field.id} with ${describeField(rival)}.`;
  if (declared?.id !== rivalDeclared?.id) {
    draft.report(
      'entity-data/entry-replaced',
      field,
      `${shares} On the client one overwrites the other.`,
      hint,
    );
  } else if (!declared?.byType) {
    const victim = draft.tree.lowerOf(field.class, rival.class);
    draft.report(
      'entity-data/id-clash',
      field,
      `${shares} Making any ${victim} crashes the game.`,
      hint,
    );
  } else if (rivalDeclared?.byType || rival.mod === field.mod || rival.mod === VANILLA) {
    draft.report(
      'entity-data/entry-replaced',
      field,
      `${shares} It silently replaces that entry.`,
      hint,
    );
  } else {
    const fate = `${shares} It silently replaces that entry, and in the other load order the game crashes.`;
    draft.report('entity-data/entry-replaced', field, fate, hint);
  }
}
