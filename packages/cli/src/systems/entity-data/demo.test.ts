import { memoryTree } from '@modspec/core';
import { expect, test } from 'vitest';
import { demo } from './demo.js';

test('the demo names the clash and a free id', () => {
  expect(demo.answer(memoryTree(demo.files)).split('\n')).toEqual([
    'frost:cold on Entity shares the id 20 with magic:mana on EntityPlayer.',
    'Making any EntityPlayer crashes the game. The id 30 is free.',
  ]);
});
