import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';

const tail = (channel: string, keyframes: unknown) => ({ tail: { [channel]: keyframes } });
const ANIMATIONS = {
  'wolf.wag': { loop: true, bones: tail('rotation', { '0.0': [0, 0, 0], '0.5': [0, 50, 0] }) },
  bite: {
    animation_length: 0.2,
    bones: tail('position', ['q.health', '.5', 0]),
    sound_effects: { '0.1': { effect: 'snap' } },
  },
};
const BROKEN = {
  typo: { bones: tail('scale', '1+') },
  crash: { animation_length: 1, bones: tail('scale', '-2(1)') },
};
const MODEL = {
  'minecraft:geometry': [{ bones: [{ name: 'tail', pivot: [0, 0, 0], rotation: [10, 0, 0] }] }],
};

function files(animations: object = ANIMATIONS) {
  const folder = folderWith({
    'wolf.animation.json': JSON.stringify({ format_version: '1.8.0', animations }),
    'wolf.geo.json': JSON.stringify(MODEL),
  });
  return {
    folder,
    file: join(folder, 'wolf.animation.json'),
    model: join(folder, 'wolf.geo.json'),
  };
}

test('check says which version it assumed, unless --geckolib names one', async () => {
  const { folder } = files({ a: { bones: tail('scale', [2]) } });
  const assumed = await modspec(['check', folder]);
  expect(assumed).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('Assumed GeckoLib 4.9.2'),
  });
  const chosen = await modspec(['check', folder, '--geckolib', '5']);
  expect(chosen).toMatchObject({ exitCode: 0, stdout: expect.not.stringContaining('Assumed') });
  expect((await modspec(['check', folder, '--geckolib', '4.7'])).exitCode).toBe(2);
});

test('info lists the animations, the dropped ones too', async () => {
  const { stdout, stderr, exitCode } = await modspec([
    'anim',
    'info',
    files({ ...ANIMATIONS, ...BROKEN }).file,
  ]);
  expect(stdout).toMatch(/wolf\.wag +0\.5 s +loop +1 +2 +0 +0\n[^]*typo +dropped/);
  expect(stderr).toContain('A value is missing beside +.');
  expect(exitCode).toBe(1);
});

test('info describes a model', async () => {
  const { stdout } = await modspec(['anim', 'info', files().model, '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    kind: 'model',
    bones: [{ name: 'tail', parent: null, cubes: 0 }],
  });
});

test('play traces states, bones and events', async () => {
  const args = [
    'wolf.wag',
    '--bone',
    'tail',
    '--transition',
    '1',
    '--trigger',
    'bite@4',
    '--trigger',
    'bite@6',
    '--query',
    'health=3',
  ];
  const { stdout, exitCode } = await modspec(['anim', 'play', files().file, ...args]);
  expect(stdout).toMatch(/3 +RUNNING +wolf\.wag +2 +\[0, 10, 0\]/);
  expect(stdout).toMatch(
    /6 +RUNNING +bite .* \[3, 0\.5, 0\] +trigger bite \(ignored: .*sound snap/,
  );
  expect(exitCode).toBe(0);
});

test.each([
  ['3', 'Stopped'],
  ['4', 'STOPPED'],
  ['5', 'CONTINUE'],
])('in version %s, a chain that plays once at double speed ends as %s', async (version, state) => {
  const args = [
    'wolf.wag:once',
    '--geckolib',
    version,
    '--speed',
    '2',
    '--fps',
    '40',
    '--ticks',
    '7',
    '--json',
  ];
  const { frames } = JSON.parse((await modspec(['anim', 'play', files().file, ...args])).stdout);
  expect(frames).toHaveLength(15);
  expect(frames.at(-1)).toMatchObject({ tick: 7, state, animation: 'wolf.wag' });
});

test("play adds the model's rest rotation", async () => {
  const { file, model } = files();
  const { stdout } = await modspec([
    'anim',
    'play',
    file,
    'wolf.wag',
    '--model',
    model,
    '--bone',
    'tail',
    '--ticks',
    '0',
  ]);
  expect(stdout).toContain('[10, 0, 0]');
});

test.each([
  [['wag'], 2, 'Did you mean "wolf.wag"?'],
  [['bite', '--bone', 'tial'], 2, 'Did you mean "tail"?'],
  [['bite', '--trigger', 'bite'], 2, 'such as attack@10'],
  [['bite', '--trigger', 'bite@1', '--geckolib', '3'], 2, 'GeckoLib 3 has no triggers'],
  [['bite', '--ticks', '99999999'], 2, 'Lower --ticks'],
  [['typo'], 1, 'drops the animation'],
  [['crash'], 1, 'The game crashes at tick 0.'],
])('play %s exits %s', async (args, expectedCode, message) => {
  const { stdout, stderr, exitCode } = await modspec([
    'anim',
    'play',
    files({ ...ANIMATIONS, ...BROKEN }).file,
    ...args,
  ]);
  expect(stdout + stderr).toContain(message);
  expect(exitCode).toBe(expectedCode);
});

test('diff shows what changes, and exits 1 only if something is dropped', async () => {
  const changed = await modspec(['anim', 'diff', files().file, '--from', '4.9.2', '--to', '5.5.3']);
  expect(changed.stdout).toContain('[0, 0.5, 0] px becomes [0, 0, 0] px');
  expect(changed.stdout).toContain('0 animations dropped, 1 changed, 1 the same.');
  expect(changed.exitCode).toBe(0);
  const dropped = await modspec(['anim', 'diff', files(BROKEN).file, '--json']);
  expect(JSON.parse(dropped.stdout).changes).toMatchObject([
    { animation: 'crash', type: 'dropped' },
  ]);
  expect(dropped.exitCode).toBe(1);
});

test('a folder or a model is no animation file', async () => {
  const { folder, model } = files();
  expect((await modspec(['anim', 'diff', folder])).stderr).toContain('not one file');
  expect((await modspec(['anim', 'diff', model])).stderr).toContain('This is a model');
});

test('play names a query that nothing reads', async () => {
  const queries = ['--query', 'helth=3', '--query', 'health=3'];
  const { stderr } = await modspec(['anim', 'play', files().file, 'bite', ...queries]);
  expect(stderr).toContain('Nothing in the file reads query.helth.');
  expect(stderr).not.toContain('query.health');
});
