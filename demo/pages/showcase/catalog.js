// Every page of the showcase. A demo that is `wide` starts with its source folded away, unless there is room.
import { ELEMENT_PAGES } from './element-pages.js';

export const OVERVIEW = {
  href: './',
  title: 'Overview',
  icon: 'home',
  wide: true,
  also: ['bubble-chart.js'],
};

export const DEMOS = [
  {
    href: 'million.html',
    title: 'A million rows',
    icon: 'bolt',
    keywords: 'grid speed virtual scrolling',
    also: ['search.js'],
  },
  {
    href: 'datasets.html',
    title: 'Real data',
    icon: 'table',
    keywords: 'grid csv json files',
    also: ['search.js'],
  },
  {
    href: 'files.html',
    title: 'Any file',
    icon: 'upload',
    keywords: 'parquet arrow xlsx csv json open drop',
  },
  { href: 'server.html', title: 'Server', icon: 'database', keywords: 'rest ext direct buffered sqlite' },
  { href: 'editing.html', title: 'Editing', icon: 'edit', keywords: 'grid undo cells ranges', wide: true },
  { href: 'analysis.html', title: 'Analysis', icon: 'chart', keywords: 'pivot groups filters', wide: true },
  {
    href: 'customers.html',
    title: 'Customers',
    icon: 'form',
    keywords: 'forms validation associations',
    wide: true,
  },
  {
    href: 'accounts.html',
    title: 'Account Manager',
    icon: 'user',
    keywords: 'application controller view model',
  },
  { href: 'trees.html', title: 'Trees', icon: 'tree', keywords: 'drag and drop tree grid', wide: true },
  {
    href: 'dashboard.html',
    title: 'Dashboard',
    icon: 'tiles',
    keywords: 'drag and drop widgets',
    wide: true,
  },
  { href: 'controls.html', title: 'Order desk', icon: 'layout', keywords: 'controls menus tabs', wide: true },
  { href: 'desktop.html', title: 'Desktop', icon: 'windows', keywords: 'windows themes focus', wide: true },
];

export { ELEMENT_PAGES };

export function currentPage() {
  const file = location.pathname.split('/').at(-1);
  if (file !== 'elements.html')
    return [OVERVIEW, ...DEMOS].find(({ href }) => href === (file.replace('index.html', '') || './'));
  const wanted = `${file}?page=${new URLSearchParams(location.search).get('page')}`;
  return ELEMENT_PAGES.find(({ href }) => href === wanted) ?? ELEMENT_PAGES[0];
}
