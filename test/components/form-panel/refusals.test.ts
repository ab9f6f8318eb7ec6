import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { placeOf } from '../../../components/form-panel/error-places.js';
import '../../../components/index.js';
import { defineModel } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { until } from '../../support/until.js';
import { press } from '../../support/user.js';
import { failureOf, mount } from './harness.js';

const FIELDS = `<mu-text-field name="number" label="Number"></mu-text-field>
  <mu-number-field name="customer_id" label="Customer"></mu-number-field>
  <mu-text-field name="ship.postCode" label="Post code"></mu-text-field>
  <mu-dataview-field name="lines" label="Lines" model="RefusedLine"><template>{quantity}</template></mu-dataview-field>`;
defineModel('RefusedLine', { fields: ['item', { name: 'quantity', type: 'int' }] });

/** Submits an order, through its record's proxy or to the form's own URL, and has the server refuse it. */
async function refused(route, reply, prepare = (_form) => {}) {
  const server = await serve(reply);
  const page = await mount(FIELDS, route === 'url' ? `url="${server.url}"` : '');
  const proxy = { type: 'rest', url: server.url };
  const Order = defineModel('RefusedOrder', {
    fields: ['id', 'number', 'customer_id', 'ship', 'lines'],
    proxy,
  });
  const lines = [1, 0].map((quantity) => ({ item: 'Nut', quantity }));
  page.form.loadRecord(new Order({ id: 1, number: 'A', customer_id: 2, ship: { postCode: 'X' }, lines }));
  await page.retype('number', 'B');
  prepare(page.form);
  const error = await failureOf(page.form.submit());
  await page.field('lines').updateComplete;
  return { ...page, error };
}

for (const route of ['record', 'url']) {
  describe(`a refusal of a form's ${route}`, () => {
    it('shows the words of Django REST Framework on fields, nested ones, items and the form', async () => {
      const body = {
        number: ['This number is taken.'],
        ship: { postCode: ['No such code.'] },
        lines: [{}, { quantity: ['Too few.'] }],
        non_field_errors: ['The month is closed.'],
      };
      const { errorOf, notice, error, field, form } = await refused(route, { status: 400, body });
      expect([errorOf('number'), errorOf('ship.postCode'), errorOf('lines'), notice()]).to.eql([
        'This number is taken.',
        'No such code.',
        'Lines, item 2, Quantity: Too few.',
        'The month is closed.',
      ]);
      expect([error.type, error.errors.length, form.values.number]).to.eql(['server', 4, 'B']);
      field('lines').focus();
      await press('Enter');
      const editor = await until(() => field('lines').shadowRoot.querySelector('[name=quantity]'));
      expect(editor.error).to.equal('Too few.');
    });

    it("finds fields by ASP.NET's and Rails's names for them", async () => {
      const errors = { 'Ship.PostCode': ['No such code.'], customer: ['must exist'] };
      const { errorOf, notice } = await refused(route, { status: 422, body: { errors } });
      expect([errorOf('ship.postCode'), errorOf('customer_id'), notice()]).to.eql([
        'No such code.',
        'must exist',
        '',
      ]);
    });

    it('reads another shape through readError', async () => {
      const readError = ({ faults }) => ({ reason: 'Try again.', fieldErrors: { number: faults[0][1] } });
      const reply = { status: 418, body: { faults: [[7, 'Unlucky.']] } };
      const { errorOf, notice } = await refused(route, reply, (form) => (form.readError = readError));
      expect([errorOf('number'), notice()]).to.eql(['Unlucky.', 'Try again.']);
    });

    for (const [reply, expected] of [
      [{ status: 403, body: { detail: 'Only managers.' } }, 'You do not have permission. Only managers.'],
      [{ status: 500, type: 'text/html', body: '<h1>Oops</h1>' }, 'The server answered with error 500.'],
      [{ body: { success: false, errors: [{ code: 5 }] } }, 'The server refused the request.'],
      [{ type: 'application/json', body: '{"id":' }, "The server's reply could not be read."],
    ]) {
      it(`says "${expected}", with no URL or JSON`, async () => {
        expect((await refused(route, reply)).notice()).to.equal(expected);
      });
    }
  });
}

describe("a server's path", () => {
  it('leads to the control with the longest name that it starts with, whatever else is there', () => {
    const step = fc.stringMatching(/^[a-z]{1,4}$/);
    const holds = fc.property(
      fc.array(step, { minLength: 2 }),
      fc.array(step),
      fc.string(),
      (steps, rest, junk) => {
        const controls = [{ name: steps[0] }, { name: steps.join('.') }, { name: '' }];
        expect(placeOf([...steps, ...rest].join('.').toUpperCase(), controls)).to.eql({
          control: controls[1],
          rest: rest.map((each) => each.toUpperCase()),
        });
        expect(placeOf(junk, [{ name: '' }])).to.equal(undefined);
      },
    );
    fc.assert(holds, { seed: 5, numRuns: 100 });
  });
});
