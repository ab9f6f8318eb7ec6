// The bar above every demo page.
import { createSwitcher } from './appearance.js';

const PAGES = [
  ['./', 'Real data'],
  ['million.html', 'A million rows'],
  ['server.html', 'Server'],
  ['editing.html', 'Editing'],
  ['analysis.html', 'Analysis'],
  ['customers.html', 'Forms'],
  ['trees.html', 'Trees'],
  ['dashboard.html', 'Dashboard'],
  ['controls.html', 'Controls'],
  ['desktop.html', 'Desktop'],
];

const header = document.createElement('header');
const nav = Object.assign(document.createElement('nav'), { ariaLabel: 'Demos' });
for (const [href, textContent] of PAGES) {
  const link = Object.assign(document.createElement('a'), { href, textContent });
  if (link.pathname === location.pathname.replace(/index\.html$/, '')) link.ariaCurrent = 'page';
  nav.append(link);
}
header.append(
  Object.assign(document.createElement('strong'), { textContent: 'Mullion' }),
  nav,
  createSwitcher(),
);
document.body.prepend(header);
