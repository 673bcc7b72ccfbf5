import { memoryTree } from '@modspec/core';
import { expect, test } from 'vitest';
import { demo } from './demo.js';

test('the demo shows what each version breaks', () => {
  expect(demo.answer(memoryTree(demo.files)).split('\n')).toEqual([
    "1.5.34 breaks the other network's controller at 4,0,0.",
    "1.6.16 breaks the other network's cable at 3,0,0.",
  ]);
});
