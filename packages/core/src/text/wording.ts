/** A count with its noun, for messages: `1 file`, `1,200 files`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  const digits = String(count).replaceAll(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? singular : plural}`;
}

const MOST_LISTED = 6;

/** Names for a message: `a, b and c`, cut short if there are many. */
export function listOf(items: Iterable<string | null>): string {
  const names = Array.from(items, String);
  const rest = names.length > MOST_LISTED ? names.splice(MOST_LISTED - 1) : [];
  const last = rest.length > 0 ? `${rest.length} more` : (names.pop() ?? '');
  return names.length > 0 ? `${names.join(', ')} and ${last}` : last;
}
