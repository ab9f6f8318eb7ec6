// Type-checked, strictly, against the installed package. It is never run.
import { Application, Controller, TreeStore, ViewModel, defineModel, down, query, up } from 'mullion/core';
import type { DataGrid } from 'mullion/data-grid';
import type { WindowElement } from 'mullion/window';

const Member = defineModel('Member', { fields: [{ name: 'age', type: 'int' }] });
type Member = InstanceType<typeof Member>;

const model = new ViewModel({
  view: document.body,
  data: { count: 1, member: null as Member | null },
  formulas: {
    double: (get) => get('count') * 2,
    text: {
      get: (get) => String(get('count')),
      set(text: string) {
        this.set('count', Number(text));
      },
    },
  },
  stores: { members: { model: Member, autoLoad: true }, tree: () => new TreeStore() },
});
model.get('double') satisfies number;
model.get('text') satisfies string;
model.bind('member', (member) => member?.get('age')?.toFixed());
model.set('member.age', 3);
model.set({ count: 2, inherited: true });
model.getStore<Member>('members')?.getAt(0)?.get('age')?.toFixed();
model.getStore('members').getAt(0)?.get('age')?.toFixed();
model.getStore('tree').root.children satisfies unknown[];
model satisfies ViewModel<{ count: number; member: Member | null }>;
new ViewModel({ stores: { plain: { groupDir: 'DESC', filters: (record) => record.dirty } } })
  .getStore('plain')
  .count.toFixed();
// @ts-expect-error An inherited store may be missing.
model.getStore('outer').count.toFixed();
// @ts-expect-error A store has no such option.
new ViewModel({ stores: { members: { model: Member, autoload: true } } });
// @ts-expect-error The count is a number.
model.set('count', 'two');
// @ts-expect-error So it is here.
model.set({ count: 'two' });
// @ts-expect-error What a path leads to is unknown.
model.get('member.age').toFixed();

class Members extends Controller {
  readonly refs = this.addRefs({ editor: 'main mu-window#editor', any: '#any' });

  override async init(): Promise<void> {
    this.control({
      'user-list >>> mu-data-grid': {
        'mu-item-dblclick': ({ detail }, grid) => grid.scrollToRow(detail.index),
        'mu-selection-change': this.onSelect,
        'my-own': (event: CustomEvent<number>) => event.detail,
      },
      input: {
        keydown(event, input) {
          this.refs.editor?.setAttribute(event.key, input.value);
        },
      },
    });
    // @ts-expect-error A click has no key.
    this.control({ button: { click: (event) => event.key } });
    this.listen({
      store: { members: { exception: ({ error }, store) => error.kind + store.count } },
      application: { renamed: (name: string) => name.length },
    });
    // @ts-expect-error A store has no such event.
    this.listen({ store: { members: { loaded: () => {} } } });
  }

  onSelect(event: HTMLElementEventMap['mu-selection-change']): number {
    return event.detail.count;
  }
}

const app = new Application({
  name: 'Club',
  models: [Member, 'Team'],
  stores: { members: { model: Member } },
  controllers: { members: Members, lazy: async () => ({ default: Members }) },
  launch: ({ name }) => name.length,
});
(await app.getController<Members>('members')).refs.editor satisfies WindowElement | null;
// @ts-expect-error That is no controller.
new Application({ name: 'Club', controllers: { date: Date } });

down(document, 'mu-data-grid[label]') satisfies DataGrid | null;
query(document, '.row') satisfies HTMLElement[];
// @ts-expect-error A list of selectors may find either.
up(document.body, 'p, mu-data-grid') satisfies DataGrid | null;
