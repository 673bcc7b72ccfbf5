import { planEntityIds } from '@modspec/entity-data';
import type { Demo } from '../system.js';

export const demo: Demo = {
  files: {},
  question: 'In 1.7.10, can two mods both use the DataWatcher id 20?',
  answer() {
    const { diagnostics } = planEntityIds({
      version: '1.7.10',
      mods: [
        { id: 'magic', fields: [{ name: 'mana', class: 'EntityPlayer', type: 'int', id: 20 }] },
        { id: 'frost', fields: [{ name: 'cold', class: 'Entity', type: 'float', id: 20 }] },
      ],
    });
    return diagnostics
      .map(({ message, hint }) => `${message.replaceAll('. ', '.\n')} ${hint}`)
      .join('\n');
  },
};
