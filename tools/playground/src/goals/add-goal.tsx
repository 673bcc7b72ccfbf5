import { FLAGS, type GoalDeclaration } from '@modspec/ai-tasks';
import type { JSX } from 'preact';
import { Field } from '../ui/field.js';

export function AddGoal({ onAdd }: { onAdd: (goal: GoalDeclaration) => void }): JSX.Element {
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    onAdd({
      name: form.get('name') as string,
      priority: Number(form.get('priority')),
      flags: FLAGS.filter((flag) => form.has(flag)),
      interruptible: form.has('interruptible'),
    });
  }

  return (
    <form class="card" onSubmit={submit}>
      <h2>Add a goal</h2>
      <div class="row">
        <Field label="Name">
          <input
            type="text"
            name="name"
            defaultValue="Sing"
            required
            pattern="\S+"
            title="A name without spaces"
          />
        </Field>
        <Field label="Priority">
          <input
            type="number"
            name="priority"
            defaultValue="1"
            required
            min={-2147483648}
            max={2147483647}
          />
        </Field>
      </div>
      <div class="row" role="group" aria-label="Controls">
        {FLAGS.map((flag) => (
          <label key={flag}>
            <input type="checkbox" name={flag} defaultChecked={flag === 'LOOK'} />{' '}
            {flag.toLowerCase()}
          </label>
        ))}
      </div>
      <label>
        <input type="checkbox" name="interruptible" defaultChecked /> can be interrupted
      </label>
      <button class="primary">Add</button>
    </form>
  );
}
