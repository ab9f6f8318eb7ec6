import { expect } from '@open-wc/testing';
import { Application, Controller, Store, defineModel, getStore } from '../../../core/index.js';
import { reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { useCleanup } from './harness.js';

const keep = useCleanup();
const start = (config) => keep(new Application({ name: 'Shop', ...config }));
const failureOf = (promise) =>
  promise.then(
    () => 'none',
    ({ message }) => message,
  );

function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

const logging = (log, name, work) =>
  class extends Controller {
    async init() {
      log.push(`init ${name}`);
      await work?.call(this);
    }
    onLaunch() {
      log.push(`onLaunch ${name}`);
    }
    destroy() {
      log.push(`destroy ${name}`);
      super.destroy();
    }
  };

describe('an application', () => {
  it('launches after every init, slow ones and those that an init asked for too', async () => {
    const [log, slow, slower] = [[], gate(), gate()];
    const app = start({
      controllers: {
        a: logging(log, 'a', () => slow),
        b: logging(log, 'b', function () {
          this.application.getController('c');
        }),
        c: async () => logging(log, 'c', () => slower),
      },
      launch: () => log.push('launch'),
    });
    await until(() => log.length >= 3);
    slow.open();
    await app.getController('a');
    await new Promise((resolve) => setTimeout(resolve));
    expect(log.splice(0)).to.eql(['init a', 'init b', 'init c']);
    slower.open();
    await app.ready;
    app.destroy();
    expect(log.join()).to.equal('launch,onLaunch a,onLaunch b,onLaunch c,destroy c,destroy b,destroy a');
  });

  it('loads a controller on demand, once, and again after a failure', async () => {
    const log = [];
    let loads = 0;
    const load = async () =>
      ++loads === 1 ? Promise.reject(new Error('Offline.')) : { default: logging(log, 'late') };
    const app = start({ controllers: { late: load, empty: async () => ({}) } });
    await app.ready;
    expect(loads).to.equal(0);
    expect(await failureOf(app.getController('late'))).to.equal(
      'Application "Shop": the controller "late" did not start. Offline.',
    );
    const [one, two] = await Promise.all([app.getController('late'), app.getController('late')]);
    expect([one === two, loads, log]).to.eql([true, 2, ['init late', 'onLaunch late']]);
    expect(await failureOf(app.getController('empty'))).to.contain('default export');
    expect(await failureOf(app.getController('toString'))).to.contain(
      'no controller "toString". It has late, empty.',
    );
  });

  it('does not launch if an init fails, or if it is destroyed first', async () => {
    const [log, slow] = [[], gate()];
    const launch = () => log.push('launch');
    const failing = start({
      controllers: { a: logging(log, 'a', () => Promise.reject(new Error('No.'))) },
      launch,
    });
    expect(await failureOf(failing.ready)).to.contain('"a" did not start. No.');
    const app = start({ controllers: { b: logging(log, 'b', () => slow) }, launch });
    await until(() => log.includes('init b'));
    app.destroy();
    slow.open();
    await app.ready;
    expect(log).to.eql(['init a', 'destroy a', 'init b', 'destroy b']);
  });

  it('names its stores and carries events, and on destroy frees all but what it borrowed', async () => {
    const Pet = defineModel('Pet', { fields: ['name'] });
    const lent = new Store({ data: [{ id: 1 }] });
    const heard = [];
    class Pets extends Controller {
      init() {
        this.listen({ application: { fed: (name) => heard.push(name) } });
      }
      destroy() {
        throw new Error('Stuck.');
      }
    }
    const app = start({
      models: ['Pet'],
      stores: { pets: { model: 'Pet', data: [{ name: 'Rex' }] }, lent },
      controllers: { Pets },
    });
    const [pets, controller] = [getStore('pets'), await app.getController('Pets')];
    expect([
      app.getModel('Pet') === Pet,
      app.getStore('pets') === pets,
      controller.getStore('lent') === lent,
    ]).to.eql([true, true, true]);
    app.emit('fed', 'Rex');
    expect(await reported(() => app.destroy())).to.eql(['Stuck.']);
    app.emit('fed', 'Tom');
    expect([heard, controller.signal.aborted, pets.count, lent.count]).to.eql([['Rex'], true, 0, 1]);
    expect([getStore('pets'), getStore('lent')]).to.eql([undefined, undefined]);
  });

  it('says what is wrong with its config, and leaves no store behind', () => {
    expect(() => new Application({})).to.throw('needs a name');
    expect(() => start({ models: ['Nope'] })).to.throw('no model "Nope"');
    expect(() => start({ controllers: [Controller] })).to.throw('controllers is an object');
    expect(() => start({ controllers: { plain: class {} } })).to.throw('"plain" is neither a subclass');
    expect(() => start({ stores: { good: {}, bad: [] } })).to.throw('The store "bad" could not be made');
    expect(getStore('good')).to.equal(undefined);
  });
});
