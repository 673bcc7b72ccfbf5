import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';
import { demo } from './demo.js';

const AFFIXES = 'datapacks/charms/data/charms/library_of_exile_relic_affix';
const CLOVER = '{"type":"charms:clover","affixes":[{"id":"charms:lucky","p":50}],"uses":2}';

function relic(command: string, args: string[] = [], files: Record<string, string> = {}) {
  return modspec(['relic', command, folderWith({ ...demo.files, ...files }), ...args]);
}

const withoutRetired = { [`${AFFIXES}/retired.json`]: '{"id":"charms:retired","enabled":false}' };

describe('roll', () => {
  test('shows tooltips, and prints the seed that repeats them', async () => {
    const { stdout, exitCode } = await relic('roll', ['--count', '3', '--rarity', 'epic']);
    expect(stdout.match(/^epic Clover.*\n( {2}\+[\d.]+% Luck\n){2}/gm)).toHaveLength(3);
    expect(exitCode).toBe(0);
    const seed = /--seed (\d+)/.exec(stdout)?.[1] ?? '';
    expect((await relic('roll', ['--count', '3', '--rarity', 'epic', '--seed', seed])).stdout).toBe(
      stdout,
    );
  });

  test('says why a drop is lost', async () => {
    const args = ['--realm', '1.1.12', '--rarity', 'mythic', '--seed', '-1', '--json'];
    expect(JSON.parse((await relic('roll', args, withoutRetired)).stdout)).toMatchObject({
      realm: '1.1.12',
      seed: '-1',
      rolls: [{ failure: 'too-few-affixes' }],
    });
  });

  test('names a file that the game does not see, and exits 1', async () => {
    const { stderr, exitCode } = await relic('roll', [], { [`${AFFIXES}/Extra.json`]: '{}' });
    expect(stderr).toMatch(/Extra.json error relic\/unseen-file/);
    expect(exitCode).toBe(1);
  });

  test('says when no pack has the language', async () => {
    expect((await relic('roll', ['--lang', 'de'])).stderr).toContain('No pack has a lang/de.json');
    expect((await relic('roll')).stderr).toBe('');
  });

  test('names a file that the game skips, and exits 1', async () => {
    const { stderr, exitCode } = await relic('roll', [], { [`${AFFIXES}/lucky.json`]: '{,}' });
    expect(stderr).toMatch(/lucky.json:1:2 error relic\/unreadable/);
    expect(exitCode).toBe(1);
  });

  test.each([
    [['--type', 'clover'], 'Did you mean "charms:clover"?'],
    [['--seed', '1.5'], '64 bits'],
    [['--count', '99999999'], 'at most'],
    [['--realm', '2'], 'Allowed choices'],
  ])('%j is a wrong call', async (args, message) => {
    expect(await relic('roll', args)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('a folder without relic files is a wrong call', async () => {
    const { stderr } = await modspec(['relic', 'roll', folderWith({ 'a.txt': '' })]);
    expect(stderr).toContain('[no-relic-files]');
  });
});

describe('odds', () => {
  test('is a table with bars', async () => {
    const { stdout } = await relic('odds', ['--want', 'charms:lucky,charms:retired']);
    expect(stdout).toMatch(/common +52.083% +1 in 1.92 +█{24}\n +uncommon +26.042% .* █{12}\n/);
    expect(stdout).toMatch(/charms:luck +common +\+1.00% +\+7.00%/);
    expect(stdout).toContain('charms:lucky + charms:retired: 1.042% (1 in 96)');
  });

  test('as JSON, under either rules', async () => {
    const failed = async (realm: string) =>
      JSON.parse((await relic('odds', ['--json', '--realm', realm], withoutRetired)).stdout).failed;
    expect(await failed('next')).toBe(0);
    expect(await failed('1.1.12')).toBeCloseTo(1 / 96, 12);
  });

  test('as CSV, in which no id is a formula', async () => {
    const { stdout } = await relic('odds', ['--csv'], {
      [`${AFFIXES}/x.json`]: '{"id":"=SUM(1,2)"}',
    });
    expect(stdout).toMatch(
      /^kind,id,chance,error,rarity,min,max,mean,mean_per_relic\nrarity,common,0.52/,
    );
    expect(stdout).toContain(`affix,"'=SUM(1,2)",0,0,,,,,`);
  });

  test('labels an estimate', async () => {
    const many = Array.from({ length: 40 }, (_, index) => [
      `${AFFIXES}/a${index}.json`,
      JSON.stringify({ id: `a${index}`, weight: index + 1, relic_type: 'charms:clover' }),
    ]);
    const { stdout } = await relic('odds', ['--max-steps', '20000'], Object.fromEntries(many));
    expect(stdout).toMatch(/Estimates: .* within \S+ percentage points/s);
  });
});

describe('stats', () => {
  test('totals the relics that count', async () => {
    const { stdout } = await relic('stats', [
      '--relic',
      CLOVER,
      '--relic',
      `[${CLOVER},${CLOVER}]`,
    ]);
    expect(stdout).toMatch(/charms:luck +11.0 +\+11% Luck/);
    expect(stdout).toMatch(/2 .*uses left: 1\n +3 .*does not count/);
  });

  test("reads an item's tag, and a file that roll printed", async () => {
    const rolled = await relic('roll', ['--json', '--count', '2']);
    const file = join(
      folderWith({ 'rolls.json': Buffer.from(`\ufeff${rolled.stdout}`, 'utf16le') }),
      'rolls.json',
    );
    const { stdout } = await relic('stats', [
      '--json',
      '--relic',
      `{dungeon_realm_relic: '${CLOVER}'}`,
      '--relic',
      file,
    ]);
    expect(JSON.parse(stdout).slots).toMatchObject([
      { usesLeft: 1 },
      { usesLeft: 2 },
      { applied: false },
    ]);
  });

  test('warns of keys that the game would ignore', async () => {
    const slips = CLOVER.replace('"p"', '"percent"').replace('"uses"', '"use"');
    const { stderr } = await relic('stats', ['--relic', slips]);
    expect(stderr).toMatch(/"percent" is ignored. An affix has only id, p\.\n.*"use" is ignored/);
    expect((await relic('stats', ['--relic', CLOVER])).stderr).toBe('');
  });

  test('warns of an unknown affix, and refuses what is no relic', async () => {
    expect((await relic('stats', ['--relic', '{"affixes":[{"id":"x"}]}'])).stderr).toContain(
      'the affix "x"',
    );
    expect(await relic('stats', ['--relic', '{"name":1}'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('This is no relic'),
    });
  });
});

test('check --realm chooses the rules', async () => {
  const pack = folderWith({ ...demo.files, ...withoutRetired });
  expect(await modspec(['check', pack])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('warning relic/too-few-affixes'),
  });
  expect(await modspec(['check', pack, '--realm', '1.1.12'])).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('error relic/too-few-affixes'),
  });
});
