import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';

const WIZARD = {
  version: '1.12.2',
  given: {
    goals: [
      { name: 'cast', priority: 2, mutex: 3, interruptible: false, canUse: true, runFor: 4 },
      { name: 'swim', priority: 0, mutex: 4, canUse: true },
    ],
  },
  when: [{ tick: 1 }, { set: 'cast', canUse: false, canContinue: true }, { tick: 7 }],
};

function goals(scenario: object | string, ...flags: string[]) {
  const text = typeof scenario === 'string' ? scenario : JSON.stringify(scenario);
  return modspec(['goals', join(folderWith({ 's.json': text }), 's.json'), ...flags]);
}

test('analyses a preset', async () => {
  const { stdout, exitCode } = await modspec(['goals', 'Creeper', '--minecraft', '1.12.2']);
  expect(stdout).toMatch(/CreeperSwell +priority 2, mutex 1\n +interrupts +AvoidEntity\/Ocelot/);
  expect(stdout).not.toContain('Timeline');
  expect(exitCode).toBe(0);
});

test('says when a preset is borrowed from another version', async () => {
  const { stderr } = await modspec(['goals', 'spider', '--minecraft', '1.7.10']);
  expect(stderr).toContain('goals of 1.12.2');
  expect(stderr).toContain('does not use the scheduler');
});

test('draws a row for each goal and a column for each tick', async () => {
  const { stdout } = await goals(WIZARD);
  expect(stdout).toMatch(/a cast +####\.\.\.\.\nb swim +aaaa~~##\n/);
  expect(stdout).toMatch(/swim +ticks 1-4 +cast runs, and cannot be interrupted/);
});

test('a long timeline continues below, within the screen', async () => {
  const { stdout } = await goals({ ...WIZARD, when: [{ tick: 200 }] });
  expect(stdout.match(/^a cast/gm)).toHaveLength(3);
  expect(stdout.split('\n').filter(({ length }) => length > 100)).toEqual([]);
});

test('--minecraft ports a scenario, and says what changes', async () => {
  const { stdout } = await goals(WIZARD, '--minecraft', '1.19.2', '--json');
  const { analysis, port, timeline } = JSON.parse(stdout);
  expect(analysis).toMatchObject({ version: '1.20.1', goals: [{ runsWith: ['swim'] }, {}] });
  expect(port.from).toBe('1.12.2');
  expect(port.changes).toContainEqual(expect.objectContaining({ kind: 'relation' }));
  expect(timeline.rows[1].cells[0]).toMatchObject({ state: 'running' });
});

test('a crash of the game exits 1', async () => {
  const { stdout, exitCode } = await goals({ ...WIZARD, given: { ...WIZARD.given, tickRate: 0 } });
  expect(stdout).toContain('Tick 1: The game crashes');
  expect(exitCode).toBe(1);
});

test('a malformed scenario gets an error with its place', async () => {
  const { stderr, exitCode } = await goals('{ "preset": "cow",\n  "when": [{ "tick": "2" }] }');
  expect(stderr).toContain('s.json:2:14: when[0].tick');
  expect(exitCode).toBe(2);
});

test('a run past the limit is refused, naming the file', async () => {
  const { stderr, exitCode } = await goals({ ...WIZARD, when: [{ tick: 1e9 }] });
  expect(stderr).toContain('s.json: This takes more than 10000000 steps.');
  expect(exitCode).toBe(2);
});

test.each([
  [['zombi'], 'Did you mean "zombie"?'],
  [['zombie', '--minecraft', '1.3'], 'Use one of 1.7.10'],
  [['missing.json'], 'missing.json'],
  [['.'], 'a folder'],
])('%j is a wrong call', async (args, message) => {
  expect(await modspec(['goals', ...args])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
});
