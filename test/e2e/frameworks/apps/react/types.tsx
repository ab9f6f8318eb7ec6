// Only type-checked.
import { createRef } from 'react';
import { Store, TreeStore, defineModel, type DataGrid } from 'mullion';

const User = defineModel('User', { fields: ['name'] });

export const right = [
  <mu-data-grid ref={createRef<DataGrid>()} className="wide" store="users" columns={['name']} />,
  <mu-data-grid store={new Store({ model: User })} selection={new User()} editing={undefined} />,
  <mu-tree-view store={new TreeStore({})} />,
  <mu-number-field value={3} oninput={({ currentTarget }) => currentTarget.value?.toFixed()} />,
  <mu-panel onmu-selection-change={({ detail }) => detail.count.toFixed()} />,
];

export const wrong = [
  // @ts-expect-error There is no such mode.
  <mu-data-grid selectionMode="several" />,
  // @ts-expect-error Nor as an attribute.
  <mu-data-grid selection-mode="several" />,
  // @ts-expect-error There is no such property.
  <mu-data-grid rows={[]} />,
  // @ts-expect-error It is read-only.
  <mu-data-grid range={undefined} />,
  // @ts-expect-error A number is no store.
  <mu-data-grid store={3} />,
  // @ts-expect-error That event has no such detail.
  <mu-data-grid onmu-item-click={({ detail }) => detail.count} />,
  // @ts-expect-error The value is a date.
  <mu-date-field value={3} />,
  // @ts-expect-error There is no such tag.
  <mu-grid />,
];
