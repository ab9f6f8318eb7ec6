import { expect } from '@open-wc/testing';
import { boxOf, mount, part, rows } from '../components/window/harness.js';
import { focused, frames } from '../support/user.js';

const THEMES = ['modern', 'classic', 'ornate'];
const SURFACES = [
  '--_surface',
  '--_surface-alt',
  '--_hover',
  '--_selected',
  '--_field-bg',
  '--_bar-bg',
  '--mu-color-page',
];
const CONTROLS = ['--_control-bg', '--_control-bg-hover', '--_control-bg-active'];
const HEADERS = [
  '--mu-panel-header-background, var(--_surface-alt)',
  '--mu-window-header-background, var(--_surface-alt)',
];
/** Each is the inks, what they are written on, and the least ratio. */
const PAIRS = [
  [['--_text', '--_muted', '--_accent', '--_danger', '--_success', '--_warning'], SURFACES, 4.5],
  [['--_text'], CONTROLS, 4.5],
  [['--_text', '--mu-panel-header-color, var(--_text)'], HEADERS, 4.5],
  [['--_muted'], HEADERS.slice(0, 1), 4.5],
  [['--_on-accent'], ['--_accent', '--_danger'], 4.5],
  [['--_field-border'], ['--_field-bg', '--_surface', '--_surface-alt'], 3],
];

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

function luminance(colour) {
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((byte) => byte / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** A token's colour, or every stop of its gradient. */
function coloursOf(probe, token) {
  probe.style.background = `var(${token})`;
  const { backgroundImage, backgroundColor } = getComputedStyle(probe);
  expect([backgroundImage, backgroundColor], token).not.to.eql(['none', 'rgba(0, 0, 0, 0)']);
  return backgroundImage.match(/(rgba?|color)\([^)]+\)/g) ?? [backgroundColor];
}

const SAMPLE =
  '<mu-panel heading="A" frame style="width:300px"><mu-button slot="footer">B</mu-button></mu-panel>';

/** Every computed style of a sample's parts. */
function lookOf(parent) {
  const panel = parent.querySelector('mu-panel');
  const parts = [...panel.shadowRoot.querySelectorAll('[part]'), part(panel.firstElementChild, 'button')];
  return parts
    .flatMap((each) => [getComputedStyle(each), getComputedStyle(each, '::before')])
    .map((style) =>
      [...style].filter((name) => !name.startsWith('--')).map((name) => style.getPropertyValue(name)),
    )
    .join();
}

describe('the themes', () => {
  before(() =>
    Promise.all(
      THEMES.toReversed().map((name) => {
        const link = Object.assign(document.createElement('link'), {
          rel: 'stylesheet',
          href: `/themes/${name}.css`,
        });
        return new Promise((resolve) => (document.head.appendChild(link).onload = resolve));
      }),
    ),
  );

  for (const theme of THEMES) {
    for (const scheme of ['light', 'dark']) {
      it(`meet WCAG AA in ${theme}, ${scheme}`, async () => {
        const { probe } = await mount(
          `<mu-panel data-mu-theme="${theme}" style="color-scheme:${scheme}"><p id="probe"></p></mu-panel>`,
        );
        const failures = [];
        for (const [inks, grounds, least] of PAIRS) {
          for (const [ink, ground] of inks.flatMap((ink) => grounds.map((ground) => [ink, ground]))) {
            const own = luminance(coloursOf(probe, ink)[0]) + 0.05;
            for (const other of coloursOf(probe, ground).map((colour) => luminance(colour) + 0.05)) {
              const ratio = Math.max(own / other, other / own);
              if (ratio < least) failures.push(`${ink} on ${ground}: ${ratio.toFixed(2)}`);
            }
          }
        }
        expect(failures).to.eql([]);
      });
    }
  }

  it('use light-dark() only under the condition that keeps a bundler from rewriting it', () => {
    for (const theme of THEMES) {
      const { sheet } = document.querySelector(`link[href="/themes/${theme}.css"]`);
      const users = [...sheet.cssRules].filter((rule) => rule.cssText.includes('light-dark('));
      expect(
        users.map((rule) => rule.conditionText),
        theme,
      ).to.eql(['(color: light-dark(#000, #fff))']);
    }
  });

  it('look the same inside any other, and modern the same as none', async () => {
    const themed = (theme, inside) => `<div data-mu-theme="${theme}">${inside}</div>`;
    const looks = [];
    for (const theme of THEMES) {
      const { root } = await mount(
        themed(theme, SAMPLE) + THEMES.map((outer) => themed(outer, themed(theme, SAMPLE))).join(''),
      );
      const distinct = new Set([...root.children].map(lookOf));
      expect(distinct.size, theme).to.equal(1);
      looks.push(...distinct);
    }
    expect(new Set(looks).size).to.equal(3);
    expect(lookOf((await mount(SAMPLE)).root) === looks[0]).to.equal(true);
  });

  it('reach into shadow roots, with a frame image that loads', async () => {
    const { host } = await mount('<div id="host" data-mu-theme="ornate"></div>');
    const panel = Object.assign(document.createElement('mu-panel'), { frame: true });
    await host.attachShadow({ mode: 'open' }).appendChild(panel).updateComplete;
    const image = new Image();
    image.src = /url\("(.+)"\)/.exec(getComputedStyle(part(panel, 'frame'), '::before').borderImageSource)[1];
    await image.decode();
    expect([image.naturalWidth, boxOf(part(panel, 'frame-tl'))[2]]).to.eql([160, 20]);
  });

  it('switch live, in each density, and keep the focus and the rows on show', async () => {
    const { root, grid } = await mount('<mu-data-grid id="grid" frame style="height:300px"></mu-data-grid>');
    await Object.assign(grid, { data: rows(500) }).updateComplete;
    grid.focus();
    const [cell, scroller] = [focused(), part(grid, 'scroller')];
    scroller.scrollTop = 100 * 32;
    await frames();
    const steps = [
      ['classic', 'normal', 24],
      ['ornate', 'compact', 26],
      ['modern', 'comfortable', 38],
    ];
    for (const [muTheme, muDensity, rowHeight] of steps) {
      Object.assign(root.dataset, { muTheme, muDensity });
      await frames(3);
      expect([
        boxOf(part(grid, 'row'))[3],
        Math.round(scroller.scrollTop / rowHeight),
        focused() === cell,
      ]).to.eql([rowHeight, 100, true]);
    }
  });
});
