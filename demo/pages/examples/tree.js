const file = (text) => ({ text, leaf: true });
const folder = (text, ...children) => ({
  text,
  children,
  expanded: true,
});

document.querySelector('#project').data = [
  folder(
    'src',
    folder('views', file('users.js'), file('orders.js')),
    file('main.js'),
  ),
  folder('test', file('users.test.js')),
  file('package.json'),
];
