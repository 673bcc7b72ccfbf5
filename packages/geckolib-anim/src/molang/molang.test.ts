import { JavaRandom, ModspecError } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GECKOLIB_VERSIONS, Molang } from '../index.js';

function codeOf(run: () => unknown) {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof ModspecError) return error.code;
    throw error;
  }
}

test('a compiled expression follows its queries, even after the table has grown', () => {
  const molang = new Molang();
  const expression = molang.compile('q.health * 2');
  for (let index = 0; index < 100; index++) molang.set(`v.filler${index}`, index);
  molang.set('Query.Health', 7);
  expect(expression.evaluate()).toBe(14);
});

test('two tables do not see each other', () => {
  const [first, second] = [new Molang(), new Molang()];
  first.evaluate('v.x = 3');
  expect([first.get('v.x'), second.get('v.x')]).toEqual([3, 0]);
});

test('a variable is read before an assignment to its right', () => {
  expect(new Molang({ variables: { 'v.x': 1 } }).evaluate('v.x + (v.x = 5) + v.x')).toBe(6);
});

test.each([
  ['2 * math.abs(-3)', 6],
  ['math.random(0, 0, 7)', 0],
  ['math.random(0)', undefined],
  ['0 * q.health', undefined],
  ['math.abs(1, v.x)', undefined],
])('the constant of %s is %s', (text, constant) => {
  expect(new Molang().compile(text).constant).toBe(constant);
});

test('unseeded randomness comes from the caller', () => {
  const molang = new Molang({ random: new JavaRandom(42) });
  expect(molang.evaluate('math.random(1)')).toBe(new JavaRandom(42).nextDouble());
});

test('after -math.pi, a text that was compiled before means something else', () => {
  const molang = new Molang();
  expect(['math.pi', '-math.pi', 'math.pi'].map((text) => molang.evaluate(text))).toEqual([
    Math.PI,
    -0,
    0,
  ]);
});

test.each([
  ['v.x = 3; return v.x', 3],
  ['v.x = 3', 3],
  ['q.health', 0],
  ['math.cos(60)', Math.cos(Math.PI / 3)],
])('in 4.8.4, %s is %s', (text, value) => {
  const molang = new Molang({ version: '4.8.4', variables: { 'query.health': 20 } });
  expect(molang.evaluate(text)).toBeCloseTo(value, 12);
});

test('an error names the cause', () => {
  expect(() => new Molang().compile('math.sine(1)')).toThrow('Did you mean "math.sin"?');
  expect(() => new Molang().compile('1,5')).toThrow('Write decimals with a point');
});

test('nesting and dice are limited, but length is not', () => {
  const evaluate = (text: string) => codeOf(() => new Molang().evaluate(text));
  const nested = (open: string, depth: number) => `${open.repeat(depth)}v.x${')'.repeat(depth)}`;
  expect(evaluate(nested('1+(', 512))).toBeUndefined();
  expect(evaluate(nested('math.clamp(0,0,', 512))).toBeUndefined();
  expect(evaluate(nested('1+1*1^1<(', 512))).toBe('limit-exceeded');
  expect(evaluate(nested('(', 100_000))).toBe('limit-exceeded');
  expect(evaluate(nested(`${'!'.repeat(100)}(`, 100))).toBe('limit-exceeded');
  expect(evaluate('math.die_roll(10^9, 1, 6)')).toBe('limit-exceeded');
  expect(new Molang().evaluate(`v.x${'+1'.repeat(100_000)}`)).toBe(100_000);
});

test('any text gives a number or molang-invalid', () => {
  const pieces = [...'+-*/^%<=!&|?:,;() .1'.split(''), 'v.x', 'math.pi', 'math.clamp(', 'return '];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
  fc.assert(
    fc.property(texts, fc.constantFrom(...GECKOLIB_VERSIONS), (text, version) => {
      expect([undefined, 'molang-invalid']).toContain(
        codeOf(() => new Molang({ version }).evaluate(text)),
      );
    }),
    { numRuns: 2000 },
  );
});

test('folding constants changes no result', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const inner = tie('expression');
    const operator = fc.constantFrom('+', '-', '*', '/', '%', '^', '<', '>=', '==', '&&', '||');
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('#0', '#1', '#2', '#3'),
        fc.tuple(inner, operator, inner).map((parts) => parts.join('')),
        fc.tuple(inner, inner, inner).map(([a, b, c]) => `((${a})?(${b}):(${c}))`),
        fc.tuple(inner, inner, inner).map((parts) => `math.lerp(${parts.join()})`),
      ),
    };
  });
  const molang = new Molang({ variables: { n0: 0, n1: 1, n2: 2, n3: 3 } });
  fc.assert(
    fc.property(expression, (text) => {
      expect(molang.compile(text.replaceAll('#', '')).constant).toBe(
        molang.evaluate(text.replaceAll('#', 'n')),
      );
    }),
  );
});

test('a text that itself hides math.pi means something else the second time', () => {
  const molang = new Molang();
  expect([1, 2].map(() => molang.evaluate('math.pi + -math.pi'))).toEqual([Math.PI, 0]);
});

test('a raised limit on nesting does not end in a stack overflow', () => {
  const molang = new Molang({ limits: { maxDepth: 1_000_000 } });
  expect(codeOf(() => molang.compile(`${'!'.repeat(100_000)}v.x`))).toBe('limit-exceeded');
});
