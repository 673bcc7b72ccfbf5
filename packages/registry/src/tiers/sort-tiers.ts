import { ModspecError } from '@modspec/core';

export interface TierConstraints {
  readonly after: readonly string[];
  readonly before: readonly string[];
}

interface Node<Entry> {
  readonly name: string;
  readonly entry: Entry;
  readonly predecessors: Set<Node<Entry>>;
  readonly successors: Set<Node<Entry>>;
}

/** First in, first out: so a tier without constraints lands just after wood. */
export function sortTiers<Entry extends TierConstraints>(
  tiers: ReadonlyMap<string, Entry>,
): Entry[] {
  const nodes = new Map<string, Node<Entry>>();
  for (const [name, entry] of tiers) {
    nodes.set(name, { name, entry, predecessors: new Set(), successors: new Set() });
  }
  for (const node of nodes.values()) {
    for (const name of node.entry.after) link(nodes.get(name), node);
    for (const name of node.entry.before) link(node, nodes.get(name));
  }

  const queue = [...nodes.values()].filter(({ predecessors }) => predecessors.size === 0);
  for (const node of queue) {
    for (const successor of node.successors) {
      successor.predecessors.delete(node);
      if (successor.predecessors.size === 0) queue.push(successor);
    }
  }
  const stuck = [...nodes.values()].find(({ predecessors }) => predecessors.size > 0);
  if (!stuck) return queue.map(({ entry }) => entry);
  const reason = `The tiers form a loop: ${findLoop(stuck).join(' after ')}.`;
  throw new ModspecError('cycle', reason, { hint: 'Drop one "after" or "before".' });
}

function link<Entry>(earlier: Node<Entry> | undefined, later: Node<Entry> | undefined): void {
  if (!earlier || !later) return;
  earlier.successors.add(later);
  later.predecessors.add(earlier);
}

/** Every stuck tier waits for another, so walking back must come round. */
function findLoop<Entry>(start: Node<Entry>): string[] {
  const walked = new Set<string>();
  let node = start;
  while (!walked.has(node.name)) {
    walked.add(node.name);
    [node = start] = node.predecessors;
  }
  const names = [...walked];
  return [...names.slice(names.indexOf(node.name)), node.name];
}
