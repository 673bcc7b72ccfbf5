import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';

const packWith = (line: string) =>
  folderWith({ 'config/HardcoreEnderExpansion.cfg': `general {\nS:IMC <\n${line}\n>\n}\n` });

test('check explains a line that would hang the game', async () => {
  const { stdout, exitCode } = await modspec(['check', packWith('HEE:Orb:MobAdd {"id":[,"Pig"]}')]);
  expect(stdout).toContain('HardcoreEnderExpansion.cfg:3:23 error imc/hang');
  expect(exitCode).toBe(1);
});

test('an id that cannot be confirmed is no error', async () => {
  const { stdout, exitCode } = await modspec([
    'check',
    packWith('HEE:Orb:MobAdd {"id":"A.Golem"}'),
  ]);
  expect(stdout).toContain('ids in IMC messages were taken to exist');
  expect(stdout).toContain('0 errors, 0 warnings');
  expect(exitCode).toBe(0);
});

test('the demo says what becomes of each message', async () => {
  const { stdout } = await modspec(['demo']);
  expect(stdout).toMatch(/OK +Removed 1 altar recipe\.\n +IGNORED/);
});
