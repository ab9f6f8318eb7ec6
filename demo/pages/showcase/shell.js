// The frame round every page: a bar, the navigation and, for a demo, its source.
import { html, KeyMap, render } from '/dist/mullion.js';
import { switches } from './appearance.js';
import './icons.js';
import { focusContent } from './location.js';
import { connectNavigation } from './navigation.js';
import { readFile, renderSource } from './source.js';

const PHONE = matchMedia('(width < 640px)');

/** The page, and the scripts and sheets that it does not share with every other. */
function filesOf({ href, also = [] }) {
  const own = [...document.querySelectorAll('script[src], link[rel=stylesheet]')]
    .map((element) => element.getAttribute('src') ?? element.getAttribute('href'))
    .filter((path) => !['site.js', 'demo.css'].includes(path) && !path.startsWith('examples/'));
  const scriptsFirst = (a, b) => a.endsWith('.css') - b.endsWith('.css');
  return [href === './' ? 'index.html' : href, ...[...own, ...also].sort(scriptsFirst)];
}

function createSourceRegion(page) {
  const region = Object.assign(document.createElement('mu-region'), {
    id: 'source',
    lang: 'en',
    heading: 'Source',
    minSize: 240,
    split: true,
    collapsible: true,
    collapsed: innerWidth < (page.wide ? 1800 : 1200),
  });
  function place() {
    region.slot = PHONE.matches ? 'south' : 'east';
    region.size = Math.round(PHONE.matches ? innerHeight * 0.6 : innerWidth * 0.3);
  }
  place();
  PHONE.addEventListener('change', place);
  Promise.all(filesOf(page).map(readFile)).then(
    (files) => render(renderSource(files, 'Files'), region),
    (error) => render(html`<p role="alert">${error.message}</p>`, region),
  );
  return region;
}

export function buildShell(main, page) {
  function skip(event) {
    event.preventDefault();
    focusContent(main);
  }
  render(
    html`
      <mu-viewport id="showcase">
        <header slot="north" lang="en">
          <a class="skip" href="#" @click=${skip}>Skip to the content</a>
          <a class="brand" href="./">Mullion</a>
          ${switches}
        </header>
        <mu-region
          id="pages"
          slot="west"
          lang="en"
          label="Pages"
          size="224"
          min-size="160"
          max-size="400"
          split
        >
          <nav aria-label="Showcase">
            <mu-text-field type="search" label="Find a page" hide-label placeholder="Find a page">
              <mu-icon slot="start" name="search"></mu-icon>
              <kbd slot="end">${navigator.platform.startsWith('Mac') ? '⌘K' : 'Ctrl K'}</kbd>
            </mu-text-field>
            <mu-tree-view label="Pages" icon-field="icon" empty-text="Nothing matches"></mu-tree-view>
          </nav>
        </mu-region>
        ${main} ${page && !page.examples ? createSourceRegion(page) : ''}
      </mu-viewport>
    `,
    document.body,
  );

  const pages = document.getElementById('pages');
  connectNavigation(pages.querySelector('nav'), page, () => {
    pages.closeDrawer();
    focusContent(main);
  });
  async function focusSearch() {
    pages.toggle(false);
    await pages.updateComplete;
    pages.querySelector('mu-text-field').focus();
  }
  new KeyMap({ target: document, bindings: [{ key: 'Mod+K', preventDefault: true, handler: focusSearch }] });
}
