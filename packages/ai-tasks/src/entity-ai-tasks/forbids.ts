/** What the rules of priority need to know of an entry. */
interface Contender {
  readonly priority: number;
  readonly goal: { readonly mutex?: number; readonly interruptible?: boolean };
}

/** Up to 1.12.2: whether a running entry keeps another from starting, and from going on. */
export function forbids(running: Contender, other: Contender): boolean {
  // Against a better goal the game asks only for interruptibility, whatever the bits are.
  if (running.priority > other.priority) return running.goal.interruptible === false;
  return ((running.goal.mutex ?? 0) & (other.goal.mutex ?? 0)) !== 0;
}
