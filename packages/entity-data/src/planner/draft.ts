import { DiagnosticList, ModspecError } from '@modspec/core';
import { ENTITY_DATA_DIAGNOSTICS } from '../check/catalog.js';
import { ClassTree, listClasses, ROOT_CLASS } from '../synched/class-tree.js';
import { describeField, type ModFields, type PlannedField } from './plan.js';
import { VANILLA } from './vanilla.js';

type Code = keyof typeof ENTITY_DATA_DIAGNOSTICS;

/** A plan while its fields are being placed. */
export class Draft {
  readonly classes = new Map<string, string>();
  /** The id of the mod that declares each class. */
  readonly owners = new Map([[ROOT_CLASS, VANILLA]]);
  readonly tree: ClassTree;
  readonly fields: PlannedField[] = [];
  readonly diagnostics = new DiagnosticList(ENTITY_DATA_DIAGNOSTICS);
  readonly #fieldsById = new Map<number, PlannedField[]>();

  constructor(mods: readonly ModFields<{ readonly class: string }>[]) {
    for (const mod of mods) {
      for (const [name, parent] of listClasses(mod.classes)) this.#declare(name, parent, mod.id);
    }
    this.tree = new ClassTree(this.classes);
    // Throws for a class that nobody has declared.
    for (const field of mods.flatMap((mod) => mod.fields)) this.tree.lineage(field.class);
  }

  add(field: PlannedField): void {
    this.fields.push(field);
    const sameId = this.#fieldsById.get(field.id) ?? [];
    this.#fieldsById.set(field.id, sameId);
    sameId.push(field);
  }

  /** The fields that some entity would have beside a new one with this class and id. */
  rivalsOf(className: string, id: number): PlannedField[] {
    return (this.#fieldsById.get(id) ?? []).filter(
      (field) => this.tree.lowerOf(className, field.class) !== undefined,
    );
  }

  freeIds(className: string, highestId: number): number[] {
    const ids = Array.from({ length: highestId + 1 }, (_, id) => id);
    return ids.filter((id) => this.rivalsOf(className, id).length === 0);
  }

  /** @param fate - The rest of a sentence that begins with the field. */
  report(
    code: Code,
    field: Omit<PlannedField, 'id'>,
    fate: string,
    hint = ENTITY_DATA_DIAGNOSTICS[code].fix,
  ): void {
    this.diagnostics.add(
      code,
      { file: field.mod },
      { message: `${describeField(field)} ${fate}`, hint },
    );
  }

  #declare(className: string, parent: string, mod: string): void {
    const owner = this.owners.get(className);
    if (owner !== undefined) {
      throw new ModspecError('duplicate-class', `Both ${owner} and ${mod} declare ${className}.`, {
        hint: `List more of the game's classes once, under a mod with the id "${VANILLA}".`,
      });
    }
    this.owners.set(className, mod);
    this.classes.set(className, parent);
  }
}
