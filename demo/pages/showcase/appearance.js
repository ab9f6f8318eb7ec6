// The switches for theme, colour scheme, density, language and direction. The choices last from page to page.
import { html, render } from '/dist/mullion.js';

const STORAGE_KEY = 'mullion-demo-appearance-v1';

/** Each sets one attribute of the root element. Its first option is the default. */
const SWITCHES = {
  muTheme: {
    label: 'Theme',
    icon: 'palette',
    attribute: 'data-mu-theme',
    options: { modern: 'Modern', classic: 'Classic', ornate: 'Ornate' },
  },
  scheme: {
    label: 'Colour scheme',
    icon: 'contrast',
    attribute: 'data-scheme',
    options: { system: 'System', light: 'Light', dark: 'Dark' },
  },
  muDensity: {
    label: 'Density',
    icon: 'rows',
    attribute: 'data-mu-density',
    options: { normal: 'Normal', compact: 'Compact', comfortable: 'Comfortable' },
  },
  lang: {
    label: 'Language',
    icon: 'globe',
    attribute: 'lang',
    options: { en: 'English', de: 'Deutsch', 'zh-CN': '简体中文' },
  },
  dir: {
    label: 'Direction',
    icon: 'direction',
    attribute: 'dir',
    options: { ltr: 'Left to right', rtl: 'Right to left' },
  },
};

const chosen = {};
const toolbar = Object.assign(document.createElement('mu-toolbar'), { label: 'Appearance' });

function recall() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY)) ?? {};
  } catch {
    return {};
  }
}

function renderSwitch([name, { label, icon, options }]) {
  const text = options[chosen[name]];
  return html`
    <mu-button variant="plain" icon=${icon} label="${label}: ${text}" title=${label}>
      ${text}
      <mu-menu
        slot="menu"
        label=${label}
        @mu-select=${({ detail }) => setAppearance({ [name]: detail.value })}
      >
        ${Object.entries(options).map(
          ([value, option]) => html`
            <mu-menu-item
              type="radio"
              value=${value}
              lang=${name === 'lang' ? value : 'en'}
              .checked=${value === chosen[name]}
              >${option}</mu-menu-item
            >
          `,
        )}
      </mu-menu>
    </mu-button>
  `;
}

function apply(choices) {
  for (const [name, { attribute, options }] of Object.entries(SWITCHES)) {
    const values = Object.keys(options);
    chosen[name] = values.includes(choices[name]) ? choices[name] : (chosen[name] ?? values[0]);
    document.documentElement.setAttribute(attribute, chosen[name]);
  }
  render(html`<mu-spacer></mu-spacer>${Object.entries(SWITCHES).map(renderSwitch)}`, toolbar);
}

export function setAppearance(choices) {
  apply(choices);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(chosen));
  } catch {
    // With storage turned off, the choice lasts for this page.
  }
}

export function applySavedAppearance() {
  apply(recall());
  // Back can bring a page out of the browser's cache, as it was when it was left.
  addEventListener('pageshow', ({ persisted }) => persisted && apply(recall()));
}

export { toolbar as switches };
