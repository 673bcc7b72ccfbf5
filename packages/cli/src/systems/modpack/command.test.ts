import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';

function jar(modId: string, after?: string, side = 'BOTH') {
  const toml = `modLoader="javafml"\nloaderVersion="[47,)"\nlicense="MIT"\n[[mods]]\nmodId="${modId}"\nversion="1.5"\n`;
  const dependency = `[[dependencies.${modId}]]\nmodId="${after}"\nmandatory=true\nversionRange="[1,)"\nordering="AFTER"\nside="${side}"`;
  return zipSync({ 'META-INF/mods.toml': strToU8(after ? toml + dependency : toml) });
}

test('prints the load order and what it assumed', async () => {
  const folder = folderWith({ 'aa.jar': jar('aa'), 'bb.jar': jar('bb', 'aa') });
  const { stdout, exitCode } = await modspec(['mods', folder]);
  expect(stdout).toMatch(
    /1 +aa +1\.5 +aa\.jar\n +2 +bb +1\.5 +bb\.jar\n +3 +minecraft +1\.20\.1\n/,
  );
  expect(stdout).toContain('Assumed Minecraft 1.20.1');
  expect(exitCode).toBe(0);
});

test.each(['mods', 'check'])(
  '%s shows the chain behind a cycle, and every other problem',
  async (command) => {
    const folder = folderWith({
      'a.jar': jar('aa', 'bb'),
      'b.jar': jar('bb', 'aa'),
      'c.jar': jar('cc', 'dd'),
    });
    const { stdout, exitCode } = await modspec([command, folder]);
    expect(stdout).toMatch(/aa → bb → aa|bb → aa → bb/);
    expect(stdout).toContain('cc needs dd');
    expect(exitCode).toBe(1);
  },
);

test.each(['mods', 'check'])('%s takes the game from its flags', async (command) => {
  const folder = folderWith({ 'mods/a.jar': jar('aa', 'shaders', 'CLIENT') });
  const exitCodeWith = async (...flags: string[]) =>
    (await modspec([command, folder, ...flags])).exitCode;
  expect(await exitCodeWith()).toBe(1);
  expect(await exitCodeWith('--side', 'server', '--loader', 'forge')).toBe(0);
  expect(await exitCodeWith('--side', 'server', '--minecraft', '1.16.5')).toBe(1);
});

test('--json gives the game, the order, the diagnostics and the notes', async () => {
  const { stdout } = await modspec(['mods', folderWith({ 'aa.jar': jar('aa') }), '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    modLists: [
      {
        game: { version: '1.20.1', minecraft: '1.20.1', loader: '47.3.11', side: 'client' },
        mods: [{ modId: 'aa', version: '1.5' }, { modId: 'minecraft' }, { modId: 'forge' }],
      },
    ],
    diagnostics: [],
    notes: [expect.stringContaining('Assumed')],
  });
});

test('shows progress on a terminal', async () => {
  const { stderr } = await modspec(['mods', folderWith({ 'aa.jar': jar('aa') })], { isTTY: true });
  expect(stderr).toMatch(/Listing|Checking/);
});

test.each([
  [[], 'There are no mods'],
  [['--loader', 'fabric'], '"fabric" is no loader'],
  [['--minecraft', 'latest'], 'Write it like 1.20.1.'],
])('%j on an empty folder is a wrong call', async (flags, message) => {
  expect(await modspec(['mods', folderWith({}), ...flags])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
});
