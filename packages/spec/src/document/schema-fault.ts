import type * as z from 'zod';
import { formatPath, type JsonPath } from '../json.js';

type Issue = z.core.$ZodIssue;

export interface SchemaFault {
  readonly path: JsonPath;
  readonly reason: string;
}

const LONGEST_LIST_OF_CHOICES = 20;

/** Picks the one issue most likely to be the author's mistake, and words it. */
export function describeSchemaFault(issues: readonly Issue[], base: JsonPath = []): SchemaFault {
  // A misspelt key also shows as a missing one; the misspelling is the cause.
  const issue = (issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]) as Issue;
  const path = [...base, ...(issue.path as JsonPath)];
  const subject = formatPath(path) || 'the file';
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    return { path: [...path, key], reason: `unknown key "${key}" in ${subject}` };
  }
  if (isMissing(issue)) return { path, reason: `${subject} is missing` };
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const closest = issue.errors.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return describeSchemaFault(closest, path);
  }
  if (issue.code === 'invalid_value' && issue.values.length > LONGEST_LIST_OF_CHOICES) {
    return { path, reason: `${subject}: ${JSON.stringify(issue.input)} is not a known name` };
  }
  return { path, reason: `${subject}: ${issue.message.replace(/^Invalid (input|option): /, '')}` };
}

function isMissing(issue: Issue): boolean {
  return issue.input === undefined && issue.code !== 'custom' && issue.path.length > 0;
}

/** How far a value is from one alternative of a union. */
function distance(issues: readonly Issue[]): number {
  const weights = issues.map((issue) => {
    if (issue.path.length === 0 && issue.code === 'invalid_type') return 1000;
    if (issue.code === 'unrecognized_keys') return 10 * issue.keys.length;
    if (issue.code === 'invalid_value' && issue.path.length <= 1) return 10;
    return isMissing(issue) ? 10 : 1;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}
