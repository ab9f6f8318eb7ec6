const PROSE = 'title, h1, h2, h3, p, dl, ol, output, select, label, figcaption';

/** The demo's own words are not translated. An element takes the nearest `lang`, so what holds one is left alone. */
export function markAsEnglish(root) {
  for (const element of root.querySelectorAll(PROSE)) {
    if (![...element.querySelectorAll('*')].some(({ localName }) => localName.startsWith('mu-')))
      element.lang = 'en';
  }
}
