import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';

const TAG = '{eiocap:{level:1.5f,energy_use:3f}}';

test('shows each value, the entry that decided it, and the tiers', async () => {
  const { stdout, exitCode } = await modspec(['capacitor', TAG, '--machine', 'SAG Mill']);
  expect(stdout).toMatch(/use +3 +energy_use +150 +150 +30 +90 +150/);
  expect(exitCode).toBe(0);
});

test.each(['octadic', 'enderio:item_basic_capacitor:2', '<enderio:item_basic_capacitor:2>'])(
  '%s is the third tier',
  async (item) => {
    const { stdout } = await modspec(['capacitor', item, '--machine', 'vat', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      source: 'item',
      values: [{ level: 3 }, { level: 3 }, { level: 3 }],
    });
  },
);

test("--config applies a pack's overrides", async () => {
  const pack = folderWith({
    'config/enderio/recipes/user/a.xml':
      '<recipes><capacitor key="enderio:block_vat/use" base="7" scaler="FIXED"/></recipes>',
  });
  const { stdout } = await modspec([
    'capacitor',
    TAG,
    '--machine',
    'vat',
    '--config',
    pack,
    '--json',
  ]);
  expect(JSON.parse(stdout).values.at(-1)).toMatchObject({ key: 'enderio:block_vat/use', int: 7 });
});

test('says why an item is no capacitor', async () => {
  const { stdout, exitCode } = await modspec(['capacitor', '{eiocap:{level:2}}']);
  expect(stdout).toContain('Write level: 2.0f.');
  expect(exitCode).toBe(1);
});

test.each([
  [['{eiocap:{level:2f'], '<argument>:1:18'],
  [[TAG, '--machine', 'sagmil'], 'Did you mean "sag_mill"?'],
])('%j is a wrong call', async (args, message) => {
  expect(await modspec(['capacitor', ...args])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
});
