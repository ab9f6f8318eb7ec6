import { expect } from '@open-wc/testing';
import { reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { doubleClick, press } from '../../support/user.js';
import { deepText, mullion, settled, subjects, useStage } from './elements.js';

function fail() {
  throw new Error('Faulty');
}

const failFor = (name) => (name === 'Bad' ? fail() : `Drawn ${name}`);
const nameIn = (...args) => args.find((each) => each?.get).get('name');

/** Properties with a function that fails for the row named Bad, and draws the row named Good. */
const RENDERERS = [
  ['mu-data-grid', 'renderer', { columns: [{ field: 'name', renderer: failFor }] }],
  ['mu-tree-view', 'renderer', { renderer: (...args) => failFor(nameIn(...args)) }],
  ['mu-dataview', 'template', { template: (...args) => failFor(nameIn(...args)) }],
];

/** Other functions of a grid's columns, which must not keep its rows from being drawn. */
const COLUMN_OPTIONS = {
  summary: { summary: fail },
  editable: { editable: fail },
  'disabled action': { actions: [{ label: 'Open', handler() {}, disabled: fail }] },
};

const STORE_EVENTS = ['update', 'datachanged'];

describe('a function that throws is reported, and harms nothing else', () => {
  const stage = useStage();
  const rows = () => [{ name: 'Bad' }, { name: 'Good' }];
  const add = (tag, properties) => stage.appendChild(Object.assign(document.createElement(tag), properties));
  const expectReported = async (act) => expect([...new Set(await reported(act))]).to.eql(['Faulty']);

  for (const [tag, name, properties] of RENDERERS) {
    it(`the ${name} of ${tag}`, () =>
      expectReported(async () => {
        add(tag, { data: rows(), ...properties });
        await until(() => deepText(stage).includes('Drawn Good'));
      }));
  }

  for (const [name, option] of Object.entries(COLUMN_OPTIONS)) {
    it(`a column's ${name}`, () =>
      expectReported(async () => {
        const columns = [{ field: 'name' }, { id: 'other', field: 'name', ...option }];
        add('mu-data-grid', { data: rows(), editing: 'cell', columns });
        await until(() => deepText(stage).includes('Good'));
        await settled(stage);
      }));
  }

  it('the detail of mu-data-grid', () =>
    expectReported(async () => {
      const grid = add('mu-data-grid', { data: rows(), detail: (record) => failFor(record.get('name')) });
      for (const record of grid.store) await grid.toggleDetail(record, true);
      await until(() => /Bad Faulty .*Good Drawn Good/.test(deepText(grid)));
    }));

  it("a column's editor", () =>
    expectReported(async () => {
      const editor = (record) => failFor(record.get('name')) && document.createElement('mu-text-field');
      const grid = add('mu-data-grid', {
        data: rows(),
        editing: 'cell',
        columns: [{ field: 'name', editor }],
      });
      const partOf = (name) => grid.shadowRoot.querySelector(`[part~=${name}]`);
      await settled(stage);
      await doubleClick(await until(() => partOf('cell')));
      expect(partOf('editor')).to.equal(null);
      await press('ArrowDown', 'Enter');
      await until(() => partOf('editor')?.value === 'Good');
      grid.cancelEdit();
      const refusal = await grid.startEdit(0).catch((error) => error);
      expect([refusal.message, grid.store.updatedRecords.length]).to.eql(['Faulty', 0]);
    }));

  it('the renderer of mu-display-field', () =>
    expectReported(async () => {
      const field = add('mu-display-field', { label: 'Name', value: 'Bad', renderer: failFor });
      await settled(stage);
      expect(deepText(field)).to.include('Name');
      field.value = 'Good';
      await until(() => deepText(field).includes('Drawn Good'));
    }));

  it('the template of mu-dataview-field', () =>
    expectReported(async () => {
      const template = (record) => failFor(record.get('name'));
      add('mu-dataview-field', { value: rows(), template });
      await until(() => deepText(stage).includes('Drawn Good'));
    }));

  it('disabledDates of mu-date-field', () =>
    expectReported(async () => {
      const field = add('mu-date-field', { label: 'Day', value: new Date(2020, 1, 3), disabledDates: fail });
      await settled(stage);
      await field.validate();
      expect(deepText(field)).to.include('Day');
    }));

  it('the test of a validation type', () =>
    expectReported(async () => {
      mullion.defineValidationType('faulty', { test: fail, message: 'Wrong' });
      const field = add('mu-text-field', { label: 'Name', value: 'Ada', vtype: 'faulty' });
      await settled(stage);
      expect([await field.validate(), deepText(field).includes('Name')]).to.eql([false, true]);
    }));

  for (const subject of subjects) {
    if (subject.elementProperties.has('validators')) {
      it(`a validator of ${subject.name}`, () =>
        expectReported(async () => {
          const field = stage.appendChild(subject.create({ store: subject.makeStore() }));
          field.validators = fail;
          await settled(stage);
          expect(await field.validate()).to.equal(!field.willValidate);
          field.validators = [];
          await settled(stage);
          expect(await field.validate()).to.equal(true);
        }));
    }
    if (subject.isBindable) {
      it(`a listener on the store of ${subject.name}`, () =>
        expectReported(async () => {
          const stores = [subject.makeStore(), subject.makeStore()];
          for (const name of STORE_EVENTS) stores[0].on(name, fail);
          const [troubled, calm] = stores.map((store) => stage.appendChild(subject.create({ store })));
          await settled(stage);
          for (const store of stores) store.getAt(0).set('name', 'Grace');
          await settled(stage);
          await until(() => deepText(troubled) === deepText(calm));
        }));
    }
  }
});
