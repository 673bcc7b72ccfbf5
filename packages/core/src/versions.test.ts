import { expect, test } from 'vitest';
import { pickRules } from './index.js';

test('picks the rules of a version, and lists the versions for an unknown one', () => {
  const rules = { '1.5': 'old', '1.6': 'new' };
  expect(pickRules(rules, '1.6', 'The mod')).toBe('new');
  expect(() => pickRules(rules, 'toString' as never, 'The mod')).toThrow(
    'The mod "toString" is not modelled. Use one of 1.5, 1.6.',
  );
});
