import {
  CAPACITOR_KEYS,
  findIgnoredEntries,
  getKey,
  parseStack,
  printScaler,
  readCapacitor,
} from '@modspec/capacitor';
import type { Capacitor, CapacitorKey, KeyOwner, Resolution } from '@modspec/capacitor';
import { printJavaFloat } from '@modspec/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Select } from '../ui/field.js';
import { messageOf, Problem } from '../ui/problem.js';
import { CurveChart } from './curve-chart.js';

const EXAMPLES = {
  Tuned: '{eiocap:{\n  level:1.5f,\n  energy_use:3f,\n  block_sag_mill:{energy_intake:4f}\n}}',
  "The wiki's form": '{eiocap:{\n  level:1f,\n  "enderio:block_sag_mill":{energy_use:3f}\n}}',
  CraftTweaker: '<enderio:item_basic_capacitor:3>.withTag({eiocap: {level: 4}})',
};

const MACHINES = [...new Set(CAPACITOR_KEYS.map(({ owner }) => owner))]
  .filter((owner) => owner.startsWith('block_') && owner !== 'block_machine_base')
  .sort();

const print = (float: number): string =>
  Number.isInteger(float) ? float.toLocaleString('en') : printJavaFloat(float);

export function CapacitorView(): JSX.Element {
  const [text, setText] = useState(EXAMPLES.Tuned);
  const [stack, setStack] = useState(() => parseStack(text));
  const [problem, setProblem] = useState<string>();
  const [machine, setMachine] = useState<KeyOwner>('block_sag_mill');
  const capacitor = readCapacitor(stack);

  function edit(typed: string): void {
    setText(typed);
    try {
      setStack(parseStack(typed, { file: 'tag' }));
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <div class="columns">
      <div class="card">
        <Field label="Tag, item id, /give command or CraftTweaker">
          <textarea
            rows={7}
            spellcheck={false}
            value={text}
            onInput={(event) => edit(event.currentTarget.value)}
          />
        </Field>
        <Problem message={problem} />
        <div class="row">
          {Object.entries(EXAMPLES).map(([name, example]) => (
            <button key={name} class="small" onClick={() => edit(example)}>
              {name}
            </button>
          ))}
        </div>
        <Select
          label="Machine"
          value={machine}
          options={MACHINES}
          onChange={setMachine}
          describe={(owner) => owner.replace('block_', '').replaceAll('_', ' ')}
        />
      </div>
      <div class="stack">
        {findIgnoredEntries(stack.nbt ?? '{}').map(({ path, message, hint }) => (
          <p key={path.join()} class="notice warning">
            {message} <strong>{hint}</strong>
          </p>
        ))}
        {capacitor ? (
          <Machine capacitor={capacitor} machine={machine} />
        ) : (
          <p class="card">This is no capacitor: it would not fit the slot.</p>
        )}
      </div>
    </div>
  );
}

function Machine({ capacitor, machine }: { capacitor: Capacitor; machine: KeyOwner }): JSX.Element {
  const [chosen, setChosen] = useState<CapacitorKey>('enderio:block_sag_mill/use');
  const values = capacitor.resolveMachine(machine);
  const charted = (values.find(({ key }) => key === chosen) ?? values[0]) as Resolution;
  const { base, scaler } = getKey(charted.key);
  return (
    <>
      <div class="card">
        <h2>Values{charted.enhanced && ' (this machine adds one level)'}</h2>
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <th>Key</th>
                <th class="number">Value</th>
                <th class="number">As int</th>
                <th class="number">Level</th>
                <th>Decided by</th>
              </tr>
            </thead>
            <tbody>
              {values.map(({ key, level, entry, float, int }) => (
                <tr key={key}>
                  <th>
                    <button
                      class="small"
                      aria-pressed={key === charted.key}
                      onClick={() => setChosen(key)}
                    >
                      {key.split('/')[1]}
                    </button>
                  </th>
                  <td class="number">
                    <strong>{print(float)}</strong>
                  </td>
                  <td class="number">{print(int)}</td>
                  <td class="number">{print(level)}</td>
                  <td>{entry ? <code>{entry}</code> : 'the item'}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <div class="card">
        <h2>The scaler's curve</h2>
        <code>
          {charted.key} = {base} × {printScaler(scaler)}
        </code>
        <CurveChart name={charted.key} level={charted.level} />
      </div>
    </>
  );
}
