/** A count with its noun, for messages: `1 file`, `1,200 files`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  const digits = String(count).replaceAll(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? singular : plural}`;
}
