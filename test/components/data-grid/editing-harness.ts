import { Store, defineFieldType, defineModel } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { focused } from '../../support/user.js';
import { mount, people } from './harness.js';

defineFieldType('pace', {
  extend: 'int',
  format: (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
  parse(text) {
    const [, minutes, seconds] = /^(\d+):(\d\d)$/.exec(text) ?? [];
    return minutes ? minutes * 60 + Number(seconds) : null;
  },
});

export const Runner = defineModel('Runner', {
  fields: [
    { name: 'id', type: 'int' },
    { name: 'name', type: 'string' },
    { name: 'team', type: 'string' },
    { name: 'score', type: 'number' },
    { name: 'born', type: 'date', dateFormat: 'Y-m-d' },
    { name: 'pace', type: 'pace' },
  ],
  validators: { name: [{ type: 'presence', message: 'Needs a name' }] },
});

/** The columns are name, team, score, born, pace, and a read-only id. */
export async function mountEditable(properties = {}, config = {}) {
  const store = new Store({ model: Runner, data: people(), ...config });
  const columns = ['name', 'team', 'score', 'born', 'pace'].map((field) => ({
    field,
    editable: true,
    width: 115,
  }));
  const harness = await mount({
    store,
    columns: [...columns, { field: 'id', width: 60 }],
    editing: 'cell',
    ...properties,
  });
  return {
    ...harness,
    store,
    values: (field) => [...store].map((record) => record.get(field)),
    /** Waits until a cell's editor has the focus, and gives its input. */
    editorAt: (row, column) =>
      until(() => harness.cell(row, column)?.querySelector('[part=editor]:focus-within') && focused()),
  };
}
