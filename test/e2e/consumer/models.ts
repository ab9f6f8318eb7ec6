// Type-checked, strictly, against the installed package. It is never run.
import { Store, defineFieldType, defineModel, type DataError } from 'mullion/core';
import 'mullion/data-grid';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

declare module 'mullion/core' {
  interface FieldTypes {
    pace: number;
  }
}
defineFieldType('pace', { extend: 'int', format: (seconds: number) => `${seconds} s` });

const User = defineModel('User', {
  idProperty: 'id',
  fields: [
    { name: 'id', type: 'int' },
    'name',
    { name: 'born', type: 'date', dateFormat: 'Y-m-d' },
    { name: 'best', type: 'pace' },
    { name: 'teamId', reference: 'Team' },
    { name: 'initial', calculate: (data) => String(data.name[0]) },
  ],
  validators: { name: [{ type: 'presence' }, { type: 'length', min: 2 }, (name: string) => name !== 'root'] },
  hasMany: ['Post', 'Category', { model: 'Address', name: 'homes' }],
  proxy: { type: 'rest', url: '/users', reader: { rootProperty: 'data' } },
});
const Admin = defineModel('Admin', { extend: User, fields: [{ name: 'root', type: 'boolean' }] });

const user = await User.load(7);
typeOf(user.get('id')).is<number | null>(true);
typeOf(user.get('born')).is<Date | null>(true);
typeOf(user.get('best')).is<number | null>(true);
typeOf(user.get('initial')).is<string | null>(true);
typeOf(user.get('name')).is<unknown>(true);
typeOf(user.error).is<DataError | null>(true);
typeOf([user.posts(), user.categories(), user.homes()]).is<Store[]>(true);
(await user.getTeam())?.get('anything');
user.set('born', new Date());
user.set({ name: 'Ada', id: 3 });
// @ts-expect-error There is no such field.
user.get('nmae');
// @ts-expect-error A date is not a boolean.
user.set('born', true);
// @ts-expect-error There is no such association.
user.comments();

const admin = new Admin({ root: true, id: 1 });
typeOf(admin.get('born')).is<Date | null>(true);
typeOf(admin.get('root')).is<boolean | null>(true);
admin.posts();

const Book = defineModel('Book', { fields: [{ name: 'title', type: 'string' }], hasMany: 'Loan' });
const Loan = defineModel('Loan', {
  fields: [
    { name: 'due', type: 'date' },
    { name: 'itemId', reference: { parent: 'Book' } },
  ],
  belongsTo: { model: 'Book', name: 'gift' },
});
declare module 'mullion/core' {
  interface Models {
    Book: InstanceType<typeof Book>;
    Loan: InstanceType<typeof Loan>;
  }
}
const loan = new Book().loans().getAt(0)!;
typeOf(loan.get('due')).is<Date | null>(true);
typeOf((await loan.getItem())!.get('title')).is<string | null>(true);
typeOf(await loan.getGift()).is<InstanceType<typeof Book> | null>(true);
new Book().loans().add(new Loan());

const store = new Store({ model: User, sorters: (a, b) => Number(a.get('id')) - Number(b.get('id')) });
typeOf(store.max('born')).is<Date | null>(true);
store.on('update', ({ record }) => typeOf(record.get('id')).is<number | null>(true));
// @ts-expect-error There is no such event.
store.on('updated', () => {});
// @ts-expect-error There is no such field.
store.add({ nmae: 'Ada' });

const grid = document.createElement('mu-data-grid');
grid.store = store;
grid.selection = [user];
grid.columns = ['id', { field: 'born', renderer: (born: Date | null) => born?.getFullYear() }];
grid.addEventListener('mu-item-click', ({ detail }) => typeOf(detail.index).is<number>(true));
