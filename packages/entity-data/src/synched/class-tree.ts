import { didYouMean, ModspecError } from '@modspec/core';

/** Each class with its parent. The root, `Entity`, is left out. */
export type EntityClasses = Readonly<Record<string, string>> | ReadonlyMap<string, string>;

export const ROOT_CLASS = 'Entity';

export function listClasses(classes: EntityClasses = {}): [name: string, parent: string][] {
  return Symbol.iterator in classes ? [...classes] : Object.entries(classes);
}

/** A checked hierarchy of entity classes. */
export class ClassTree {
  readonly #parents: ReadonlyMap<string, string>;

  /** @throws `unknown-class`, `class-cycle` */
  constructor(classes?: EntityClasses) {
    this.#parents = new Map(listClasses(classes));
    if (this.#parents.has(ROOT_CLASS)) {
      throw new ModspecError('class-cycle', `${ROOT_CLASS} is the root, and cannot have a parent.`);
    }
    const rooted = new Set([ROOT_CLASS]);
    for (const start of this.#parents.keys()) {
      const path = new Set<string>();
      for (let name = start; !rooted.has(name); name = this.#parentOf(name)) {
        if (path.has(name)) throw new ModspecError('class-cycle', `${name} extends itself.`);
        path.add(name);
      }
      for (const name of path) rooted.add(name);
    }
  }

  /** A class, then its ancestors up to the root. */
  lineage(className: string): string[] {
    const lineage = [];
    for (let name = className; name !== ROOT_CLASS; name = this.#parentOf(name)) lineage.push(name);
    return [...lineage, ROOT_CLASS];
  }

  /** Of two classes the one that extends the other, and so has the entries of both. */
  lowerOf(left: string, right: string): string | undefined {
    if (this.lineage(left).includes(right)) return left;
    return this.lineage(right).includes(left) ? right : undefined;
  }

  #parentOf(className: string): string {
    const parent = this.#parents.get(className);
    if (parent !== undefined) return parent;
    throw new ModspecError('unknown-class', `There is no entity class "${className}".`, {
      hint:
        didYouMean(className, [ROOT_CLASS, ...this.#parents.keys()]) ??
        'List it in "classes", with its parent.',
    });
  }
}
