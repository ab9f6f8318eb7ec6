import { Application, Controller, ViewModel, defineModel, toast } from '/dist/mullion.js';

const User = defineModel('User', {
  fields: [{ name: 'id', type: 'int' }, 'name', 'email', { name: 'role', defaultValue: 'Viewer' }],
  validators: { name: 'presence', email: ['presence', 'email'] },
  proxy: { type: 'rest', url: '/api/users' },
});

const viewModel = new ViewModel({
  view: document.querySelector('main'),
  data: { selected: null, edited: null, saving: false },
  formulas: { title: (get) => (get('edited.phantom') ? 'Add a user' : 'Edit user') },
  stores: { users: { model: User, sorters: 'name', autoLoad: true } },
});

class Users extends Controller {
  refs = this.addRefs({ editor: '#editor', form: '#editor mu-form-panel' });

  init() {
    this.control({
      'mu-data-grid': { 'mu-item-dblclick': ({ detail }) => this.edit(detail.record) },
      '#edit': { click: () => this.edit(viewModel.get('selected')) },
      '#add': { click: () => this.edit(new User()) },
      '#cancel': { click: () => this.refs.editor.close() },
      '#editor': {
        'mu-before-submit': () => viewModel.set('saving', true),
        'mu-form-error': () => viewModel.set('saving', false),
        'mu-submit': this.onSaved,
        'mu-before-close': this.onBeforeClose,
      },
    });
  }

  edit(user) {
    viewModel.set('edited', user);
    this.refs.editor.show();
  }

  onSaved() {
    const user = viewModel.get('edited');
    const users = this.getStore('users');
    if (!users.getById(user.id)) users.add(user);
    viewModel.set({ selected: user, saving: false });
    this.refs.editor.close();
    toast(`Saved ${user.get('name')}`);
  }

  onBeforeClose(event) {
    if (viewModel.get('saving')) event.preventDefault();
    else this.refs.form.reset();
  }
}

new Application({
  name: 'Account Manager',
  view: viewModel.view,
  models: [User],
  controllers: { users: Users },
});
