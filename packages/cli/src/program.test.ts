import { expect, test } from 'vitest';
import { modspec } from './cli.fixture.js';
import { SYSTEMS } from './systems/index.js';

test('--help exits 0; no command, or an unknown one, is a wrong call', async () => {
  expect(await modspec(['--help'])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('check'),
  });
  expect(await modspec([])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Usage'),
  });
  expect(await modspec(['chekc'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('Did you mean check?'),
  });
});

test('the demo checks its pack, has a part for every library, and exits 0', async () => {
  const { stdout, exitCode } = await modspec(['demo']);
  expect(stdout).toContain('error capacitor/bad-key');
  for (const { name, demo } of SYSTEMS) expect(stdout).toContain(`${name}  ${demo.question}\n  `);
  expect(exitCode).toBe(0);
});

test('explain describes a code, with or without its package, and suggests one for a typo', async () => {
  expect((await modspec(['explain', 'namespaced-owner'])).stdout).toMatch(
    /^capacitor\/namespaced-owner \(warning\)[^]*fix: /,
  );
  expect(await modspec(['explain', 'capacitor/badkey'])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('"capacitor/bad-key"?'),
  });
});

test("every code belongs to its library's name space", () => {
  for (const { name, diagnostics = {} } of SYSTEMS) {
    for (const code of Object.keys(diagnostics))
      expect(code).toMatch(new RegExp(`^${name}/[a-z\\d]+(-[a-z\\d]+)*$`));
  }
});
