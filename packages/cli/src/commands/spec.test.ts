import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, modspec } from '../cli.fixture.js';

const spec = (then = '', given = '"text": "1.5"') =>
  `{ "spec": 1, "system": "core", "kind": "parse", "version": "java17",
     "cases": [{ "name": "a half", "given": { ${given} }${then && `, "then": ${then}`} }] }\n`;

test('run passes a folder of right specs', async () => {
  const folder = folderWith({ 'deep/a.spec.json': spec('{"float":1.5}'), 'other.json': '' });
  expect(await modspec(['spec', 'run', folder])).toMatchObject({
    exitCode: 0,
    stdout: 'Ran 1 spec file.\n1 passed, 0 failed\n',
  });
});

test('run fails on a wrong case or a malformed file, and still runs the rest', async () => {
  const folder = folderWith({
    'a.spec.json': '{',
    'b.spec.json': spec('{"float":2}'),
    'c.spec.json': spec('{"float":1.5}'),
  });
  const { stdout, exitCode } = await modspec(['spec', 'run', folder]);
  expect(stdout).toMatch(
    /a\.spec\.json:1:2: invalid[^]*failed: a half\n {2}then\.float[^]*1 passed, 2 failed/,
  );
  expect(exitCode).toBe(1);
});

test('run never passes without a case', async () => {
  expect(await modspec(['spec', 'run', folderWith({})])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('no case'),
  });
});

test('record prints the result, and saves it only with --write', async () => {
  const file = join(folderWith({ 'a.spec.json': spec() }), 'a.spec.json');
  expect((await modspec(['spec', 'record', file])).stdout).toBe(spec('{"float":1.5}'));
  expect(readFileSync(file, 'utf8')).toBe(spec());
  await modspec(['spec', 'record', file, '--write']);
  expect(readFileSync(file, 'utf8')).toBe(spec('{"float":1.5}'));
});

test('record saves nothing if one file is malformed', async () => {
  const folder = folderWith({ 'a.spec.json': spec(), 'b.spec.json': spec('', '"txet": "1"') });
  const files = ['a', 'b'].map((name) => join(folder, `${name}.spec.json`));
  expect(await modspec(['spec', 'record', '--write', ...files])).toMatchObject({ exitCode: 2 });
  expect(readFileSync(files[0]!, 'utf8')).toBe(spec());
});
