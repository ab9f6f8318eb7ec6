import { css } from 'lit';

const styles = css`
  [part='notice'] {
    position: absolute;
    inset-inline: var(--_space);
    bottom: var(--_space);
    z-index: 2;
    width: fit-content;
    margin-inline: auto;
    padding: calc(var(--_space) / 2) var(--_space);
    border: 1px solid var(--_danger);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_danger) 8%, var(--_surface));
    overflow-wrap: anywhere;
    pointer-events: none;
  }
`;

/** Says over a list's rows what could not be done, and to a screen reader, until the next key or press in it. */
export function showNotice(host: Element, text: string): void {
  const root = host.shadowRoot as ShadowRoot;
  const sheet = styles.styleSheet;
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  const notice = Object.assign(document.createElement('div'), {
    textContent: text.length > 200 ? `${text.slice(0, 200)}…` : text,
    role: 'alert',
  });
  notice.part.add('notice');
  root.querySelector('[part=notice]')?.remove();
  root.querySelector('.status')?.before(notice);

  const listeners = new AbortController();
  listeners.signal.addEventListener('abort', () => notice.remove());
  for (const name of ['keydown', 'pointerdown'])
    root.addEventListener(name, () => listeners.abort(), { capture: true, signal: listeners.signal });
}
