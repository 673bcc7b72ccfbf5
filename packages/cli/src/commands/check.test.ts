import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, modspec } from '../cli.fixture.js';

const STALE =
  '<recipes>\n  <capacitor key="enderio:block_vat/uses" base="1" scaler="FIXED"/>\n</recipes>';
const broken = () => folderWith({ 'config/enderio/recipes/user/a.xml': STALE });
const doubtful = () =>
  folderWith({ 'scripts/a.zs': 'x({eiocap: {level: 4}}); x({eiocap: {level: 1.0f, speed: 2}});' });

test('shows the place, what the game will do, the source line, the fix and a summary', async () => {
  const pack = broken();
  expect(await modspec(['check', pack])).toEqual({
    exitCode: 1,
    stderr: '',
    stdout: `${pack}/config/enderio/recipes/user/a.xml:2:14 error capacitor/bad-key
  The game will not start: "enderio:block_vat/uses" is no capacitor key.
  2 | <capacitor key="enderio:block_vat/uses" base="1" scaler="FIXED"/>
    |            ^
  fix: Did you mean "enderio:block_vat/use"?

Examined 1 Ender IO recipe file.
1 error, 0 warnings
`,
  });
});

test('prints JSON and GitHub annotations', async () => {
  const json = JSON.parse((await modspec(['check', broken(), '--format', 'json'])).stdout);
  expect(json).toEqual({
    files: 1,
    diagnostics: [expect.objectContaining({ code: 'capacitor/bad-key', line: 2, column: 14 })],
  });
  const { stdout } = await modspec(['check', broken(), '--format', 'github']);
  expect(stdout).toMatch(
    /^::error file=.*a\.xml,line=2,col=14,title=capacitor\/bad-key::The game.*%0ADid you mean/,
  );
});

test('says so when it finds nothing to examine', async () => {
  expect(await modspec(['check', folderWith({ 'notes.txt': '' })])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('nothing to examine'),
  });
});

test('remarks are shown only when asked for', async () => {
  expect((await modspec(['check', doubtful()])).stdout).toContain('(--verbose shows 1 remark)');
  expect((await modspec(['check', doubtful(), '--verbose'])).stdout).toContain(
    'info capacitor/surprising-type',
  );
});

test.each([
  [0, doubtful, []],
  [0, doubtful, ['--max-warnings', '1']],
  [1, doubtful, ['--max-warnings', '0']],
  [0, broken, ['--ignore', 'capacitor/bad-key']],
  [1, doubtful, ['--max-file-bytes', '10']],
  [2, broken, ['--ignore', 'capacitor/bad-kye']],
  [2, broken, ['--format', 'xml']],
  [2, broken, ['--max-warnings', 'few']],
  [2, broken, ['no-such-path']],
])('exits %i for the %o pack with %j', async (exitCode, pack, flags) => {
  expect(await modspec(['check', pack(), ...flags])).toMatchObject({ exitCode });
});

test('a damaged archive is a finding', async () => {
  const { stdout, exitCode } = await modspec([
    'check',
    join(folderWith({ 'pack.zip': 'PK' }), 'pack.zip'),
  ]);
  expect(stdout).toContain('error core/bad-archive');
  expect(exitCode).toBe(1);
});

describe('the terminal', () => {
  test('gets colour, unless NO_COLOR is set, and a progress line', async () => {
    const { stdout, stderr } = await modspec(['check', broken()], { isTTY: true });
    expect(stdout).toContain('\x1b[31merror');
    expect(stderr).toContain('Listing');
    expect(
      (await modspec(['check', broken()], { isTTY: true, env: { NO_COLOR: '1' } })).stdout,
    ).not.toContain('\x1b');
  });

  test.each(['pretty', 'json', 'github'])(
    'gets no control code from a file, in the format %s',
    async (format) => {
      const pack = folderWith({
        'a\x1b[2J.zs': 'x({eiocap: {level: 1.0f, "\x1b]0;title\x07\x9b": 1}});',
      });
      const { stdout } = await modspec(['check', pack, '--format', format]);
      expect(stdout).toContain('unknown-entry');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    },
  );
});
