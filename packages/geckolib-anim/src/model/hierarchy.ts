import { didYouMean } from '@modspec/core';
import { Fault } from '../files/json.js';
import type { Bone } from './model.js';
import type { BoneDraft } from './read-bone.js';

export interface Hierarchy {
  readonly bones: Bone[];
  /** Bones in a parent cycle, and those that a later sibling of the same name replaced. */
  readonly vanished: BoneDraft[];
}

/** Puts each bone after its parent. Siblings keep the order of the file. */
export function buildHierarchy(drafts: readonly BoneDraft[]): Hierarchy {
  const byName = new Map(drafts.map((draft) => [draft.name, draft]));
  const children = new Map<BoneDraft | undefined, Map<string, BoneDraft>>();
  for (const draft of drafts) {
    const parent = findParent(draft, byName);
    children.set(
      parent,
      (children.get(parent) ?? new Map<string, BoneDraft>()).set(draft.name, draft),
    );
  }

  const bones: Bone[] = [];
  const vanished = new Set(drafts);
  const waiting: [BoneDraft, Bone | undefined][] = [];
  function addChildren(draft?: BoneDraft, bone?: Bone): void {
    const siblings = [...(children.get(draft)?.values() ?? [])];
    for (const child of siblings.reverse()) waiting.push([child, bone]);
  }
  addChildren();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [draft, parent] = next;
    const { name, pivot, rotation, hidden, cubes, locators } = draft;
    const bone = { name, index: bones.length, parent, pivot, rotation, hidden, cubes, locators };
    bones.push(bone);
    vanished.delete(draft);
    addChildren(draft, bone);
  }
  return { bones, vanished: [...vanished] };
}

function findParent(
  draft: BoneDraft,
  byName: ReadonlyMap<string, BoneDraft>,
): BoneDraft | undefined {
  const { name, parentName } = draft;
  if (parentName === undefined) return undefined;
  if (parentName === name) {
    const hint = 'Rename one of the two bones, or remove "parent".';
    throw new Fault(draft, `Bone "${name}" is its own parent.`, hint, 'own-parent');
  }
  const parent = byName.get(parentName);
  if (parent) return parent;
  const message = `The parent "${parentName}" of bone "${name}" does not exist.`;
  throw new Fault(draft, message, didYouMean(parentName, byName.keys()), 'unknown-parent');
}
