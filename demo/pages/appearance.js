// The theme switcher. The choices last from page to page.
const root = document.documentElement;
const STORAGE_KEY = 'mullion-demo-appearance-v1';
const CHOICES = [
  ['Theme', 'muTheme', ['Modern', 'Classic', 'Ornate']],
  ['Colour scheme', 'scheme', ['System', 'Light', 'Dark']],
  ['Density', 'muDensity', ['Normal', 'Compact', 'Comfortable']],
];

function recall() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY)) ?? {};
  } catch {
    return {};
  }
}

function remember() {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(root.dataset));
  } catch {
    // With storage turned off, the choice lasts for this page.
  }
}

function loadTheme() {
  const href = `themes/${root.dataset.muTheme}.css`;
  if (document.querySelector(`link[href="${href}"]`)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}

export function createSwitcher() {
  const saved = recall();
  const switcher = Object.assign(document.createElement('div'), { className: 'appearance' });
  for (const [label, name, texts] of CHOICES) {
    const select = Object.assign(document.createElement('select'), { ariaLabel: label, title: label });
    for (const text of texts)
      select.add(new Option(text, text.toLowerCase(), false, text.toLowerCase() === saved[name]));
    root.dataset[name] = select.value;
    select.addEventListener('change', () => {
      root.dataset[name] = select.value;
      loadTheme();
      remember();
    });
    switcher.append(select);
  }
  loadTheme();
  return switcher;
}
