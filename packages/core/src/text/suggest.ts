/** The candidate that a misspelt name most likely means, if any is close enough. */
export function suggestName<Name extends string>(
  written: string,
  candidates: Iterable<Name>,
): Name | undefined {
  const wanted = written.toLowerCase();
  let best: Name | undefined;
  // One slip in three letters, up to three. A shorter name may only differ in case.
  let fewestEdits = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === written) continue;
    const edits = countEdits(wanted, candidate.toLowerCase(), fewestEdits);
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** The hint for a misspelt name, if a candidate is close enough. */
export function didYouMean(written: string, candidates: Iterable<string>): string | undefined {
  const meant = suggestName(written, candidates);
  return meant && `Did you mean "${meant}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours; gives up at `enough`. */
function countEdits(from: string, to: string, enough: number): number {
  if (Math.abs(from.length - to.length) >= enough) return enough;
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  const [left, right] = [from.slice(same), to.slice(same)];
  if (left === '' || right === '') return left.length + right.length;
  if (enough <= 1) return enough;
  const skipping = (fromLeft: number, fromRight: number): number =>
    1 + countEdits(left.slice(fromLeft), right.slice(fromRight), enough - 1);
  const isSwap = left[0] === right[1] && left[1] === right[0];
  return Math.min(skipping(1, 1), skipping(1, 0), skipping(0, 1), isSwap ? skipping(2, 2) : enough);
}
