import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animationFile, geometryOf, withChannel } from '../files.fixture.js';
import {
  GECKOLIB_VERSIONS,
  loadAnimations,
  Molang,
  sampleChannel,
  type GeckolibVersion,
} from '../index.js';

function findings(animations: unknown, version?: GeckolibVersion) {
  const { diagnostics } = loadAnimations(animationFile(animations), { version });
  return diagnostics.map(({ severity, code }) => `${severity} ${code.replace(/.*\//, '')}`);
}

test('a dropped animation is named with its bone, keyframe and place', () => {
  const text = animationFile({
    ...withChannel('rotation', { '0.5': [0, '3+', 0] }),
    other: { animation_length: 1 },
  });
  const { value, diagnostics } = loadAnimations(text, { file: 'wolf.json' });
  expect([...value!.animations.keys()]).toEqual(['other']);
  expect(diagnostics).toMatchObject([{ severity: 'error', file: 'wolf.json', line: 11 }]);
  expect(diagnostics[0]?.message).toContain('animation "a", bone "b", rotation at 0.5 s: "3+"');
});

test.each([
  ['3.1.40', 'warning emptied-channel'],
  ['4.8.4', 'error invalid-structure'],
  ['4.9.2', 'error dropped-animation'],
  ['5.5.3', 'error invalid-structure'],
] as const)('in %s a short vector gives: %s', (version, finding) => {
  expect(findings(withChannel('position', [1, 2]), version)).toEqual([finding]);
});

test.each([
  { post: [1, 1, 1] },
  { vector: [1, 1, 1], easing: 'catmullrom' },
  { vector: [1, 1, 1], easing: 'easeinquad' },
])('version 3 loses a channel that has %j', (keyframe) => {
  expect(findings(withChannel('scale', { '0.0': keyframe }), '3.1.40')).toEqual([
    'warning emptied-channel',
  ]);
});

test('in 4.8.4 an invalid expression is only a warning, and null is 0', () => {
  expect(findings(withChannel('position', ['1+', 0, 0]), '4.8.4')).toEqual([
    'warning dropped-animation',
  ]);
  expect(findings(withChannel('position', [null, 0, 0]), '4.8.4')).toEqual([]);
});

test.each([
  ['q.health * .25', 'warning misread-number'],
  ['q.helth', 'warning unknown-variable'],
  ['q.health - 5 > 10', 'warning unbracketed-comparison'],
  ['q.health < 2 && q.health > 1', 'warning unbracketed-comparison'],
  ['q.is_baby ? 1 : q.is_alive ? 2 : 3', 'warning chained-ternary'],
  ['v.x = 1; return v.x', 'warning hidden-return'],
  ['-math.pi * q.health', 'warning negated-pi'],
  ['math.asin(q.health)', 'warning inverse-trigonometry'],
  ['-360/2', 'warning constant-rotation'],
  ['-5(q.health)', 'error render-crash'],
  [';', 'error render-crash'],
])('the rotation %s gives: %s', (text, finding) => {
  expect(findings(withChannel('rotation', [text, 0, 0]))).toEqual([finding]);
});

test.each([
  '(q.health - 5) > 10 ? 1 : 2',
  'v.x = 2; v.x * q.anim_time',
  '.25',
  'q.health < 2 && q.is_baby',
])('the rotation %s is fine', (text) => {
  expect(findings(withChannel('rotation', [text, 0, 0]))).toEqual([]);
});

test.each([
  [{ easing: 'step', easingArgs: [1] }, ['error render-crash']],
  [{ easing: 'step' }, ['info default-step']],
  [{ easing: 'easeInQuint' }, ['info miswired-easing']],
  [{ easing: 'easeInQaud' }, ['warning unknown-easing']],
  [{ lerp_mode: 'catmullrom' }, ['warning ignored-easing']],
  [{ easing: 'catmullrom' }, ['info catmullrom-curve', 'warning catmullrom-expression']],
])('a keyframe with %j gives: %s', (keys, expected) => {
  const keyframes = { '0.0': ['q.health', 0, 0], '1.0': { vector: [1, 1, 1], ...keys } };
  expect(findings(withChannel('rotation', keyframes))).toEqual(expected);
});

test('times out of order jump in 4, and empty the channel in 5', () => {
  const animations = withChannel('position', {
    '0.0': [0, 0, 0],
    '1.0': [1, 1, 1],
    '0.5': [2, 2, 2],
  });
  expect(findings(animations)).toEqual(['warning unsorted-times']);
  expect(findings(animations, '5.5.3')).toEqual(['warning emptied-channel']);
});

test('settings without effect are named', () => {
  const animation = {
    loop: 'LOOP',
    start_delay: 1,
    bones: { b: { scale: { '0.5': [1, 1, 1] } } },
    timeline: { '9.0': 'late' },
  };
  expect(findings({ a: animation })).toEqual([
    'warning unknown-loop',
    'info ignored-setting',
    'info no-length',
    'info past-the-end',
    'info late-first-keyframe',
  ]);
});

test('a repeated key is named', () => {
  const { diagnostics } = loadAnimations('{"animations":{"a":{},"a":{"animation_length":1}}}');
  expect(diagnostics).toMatchObject([{ code: 'geckolib-anim/repeated-key' }]);
});

test('a fault is reported once for each file', () => {
  const text = animationFile(
    withChannel('position', { '0.0': ['.5*2', '.1*2', 0], '1.0': ['.5*2', 0, 0] }),
  );
  expect(loadAnimations(text).diagnostics).toMatchObject([{ count: 3 }]);
});

test('a query that the caller has set is known, and reaches the keyframes', () => {
  const molang = new Molang({ variables: { 'query.charge': 4 } });
  const { value, diagnostics } = loadAnimations(animationFile(withChannel('scale', 'q.charge')), {
    molang,
  });
  expect(diagnostics).toEqual([]);
  expect(sampleChannel(value!.animations.get('a')!, 'b', 'scale', 0)).toEqual([4, 4, 4]);
});

test('bones that the model lacks come as one warning', () => {
  const geometry = geometryOf([{ name: 'head', pivot: [0, 0, 0] }]);
  const text = animationFile({
    a: { animation_length: 1, bones: { Head: {}, head: {}, tail: {} } },
  });
  const { diagnostics } = loadAnimations(text, { geometry });
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('also lacks "tail"'), hint: 'Did you mean "head"?' },
  ]);
});

test('__proto__ is an ordinary name', () => {
  const { value } = loadAnimations(
    '{"animations":{"__proto__":{"bones":{"__proto__":{"scale":2}}}}}',
  );
  expect(sampleChannel(value!.animations.get('__proto__')!, '__proto__', 'scale', 0)).toEqual([
    2, 2, 2,
  ]);
});

test('wrong calls and passed limits are explained', () => {
  expect(() => loadAnimations({ animations: {} } as never)).toThrow('Do not parse it first');
  expect(() => loadAnimations('{}', { molang: new Molang(), version: '5.5.3' })).toThrow(
    'same version',
  );
  const loaded = loadAnimations(animationFile({}), { limits: { maxFileBytes: 10 } });
  expect(loaded).toMatchObject({
    value: undefined,
    diagnostics: [{ code: 'core/limit-exceeded' }],
  });
});

test('any channel loads, or comes with the reason why not', () => {
  const keys = fc.constantFrom(
    '0.0',
    '0.5',
    '-1.5',
    'vector',
    'pre',
    'post',
    'easing',
    'easingArgs',
    'lerp_mode',
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom<unknown>(1, null, true, 'catmullrom', '1+', 'q.health', [1, 2, 3]),
      fc.array(tie('json'), { maxLength: 4 }),
      fc.dictionary(keys, tie('json'), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(json, fc.constantFrom(...GECKOLIB_VERSIONS), (channel, version) => {
      const { value, diagnostics } = loadAnimations(
        animationFile(withChannel('rotation', channel)),
        { version },
      );
      const isExplained = diagnostics.some(({ code }) =>
        /dropped-animation|invalid-structure/.test(code),
      );
      expect(isExplained).toBe(!value?.animations.has('a'));
    }),
    { numRuns: 1000 },
  );
});

test.each(GECKOLIB_VERSIONS)('in %s, Molang that is nested too deep is located', (version) => {
  const text = animationFile(withChannel('scale', { '0.5': [1, `${'!'.repeat(600)}1`, 1] }));
  expect(loadAnimations(text, { version }).diagnostics).toMatchObject([
    {
      code: 'core/limit-exceeded',
      line: text.split('\n').findIndex((line) => line.includes('!')) + 1,
      message: expect.stringContaining('In animation "a", bone "b", scale at 0.5 s'),
    },
  ]);
});

test('a misspelt key is named, but not one that another tool keeps there', () => {
  const bones = { b: { rotaton: [1, 2, 3], Scale: 2, color: 3 } };
  const text = animationFile({ a: { animation_length: 1, sound_effect: {}, notes: '', bones } });
  expect(loadAnimations(text).diagnostics.map(({ code, hint }) => [code, hint])).toEqual(
    ['sound_effects', 'rotation', 'scale'].map((key) => [
      'geckolib-anim/misspelt-key',
      `Did you mean "${key}"?`,
    ]),
  );
});
