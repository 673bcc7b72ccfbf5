import type { TagEntry } from './read-tag-file.js';

/** The steps of each tag, from all its files. */
export type TagSteps = ReadonlyMap<string, readonly TagEntry[]>;

type Graph = Map<string, string[]>;

/**
 * The tags, each after those that it names. An optional reference that would close a loop is left
 * out, so its target comes too late and it is skipped.
 */
export function orderTags(tags: TagSteps, spend: (steps: number) => void): string[] {
  const graphOf = (isKept: (entry: TagEntry) => boolean): Graph =>
    new Map([...tags].map(([name, entries]) => [name, targetsOf(entries.filter(isKept), tags)]));

  const whole = graphOf(() => true);
  const plainOrder = postOrder(whole, whole.keys());
  const tangled = findTangled(whole, plainOrder);
  if (tangled.size === 0) return plainOrder;

  const graph = graphOf(({ isRequired, id }) => isRequired || !tangled.has(id.toString()));
  for (const name of tangled) {
    const optional = (tags.get(name) ?? []).filter(({ isRequired }) => !isRequired);
    for (const target of targetsOf(optional, tags).filter((each) => tangled.has(each))) {
      const reached = postOrder(graph, [target]);
      spend(reached.length);
      if (!reached.includes(name)) graph.get(name)?.push(target);
    }
  }
  return postOrder(graph, graph.keys());
}

function targetsOf(entries: readonly TagEntry[], tags: TagSteps): string[] {
  const named = entries.filter(({ isTag }) => isTag).map(({ id }) => id.toString());
  return [...new Set(named)].filter((name) => tags.has(name));
}

/** The tags that lie on a loop or lead to one. */
function findTangled(graph: Graph, order: readonly string[]): Set<string> {
  const clear = new Set<string>();
  for (const name of order) {
    if (graph.get(name)?.every((target) => clear.has(target))) clear.add(name);
  }
  return new Set([...graph.keys()].filter((name) => !clear.has(name)));
}

/** Depth first, without recursion: a chain of tags may be longer than the call stack. */
function postOrder(graph: Graph, starts: Iterable<string>): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  const stack: { name?: string; targets: Iterator<string> }[] = [
    { targets: starts[Symbol.iterator]() },
  ];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.targets.next();
    if (next.done) {
      stack.pop();
      if (top.name !== undefined) order.push(top.name);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      stack.push({ name: next.value, targets: (graph.get(next.value) ?? []).values() });
    }
  }
  return order;
}
