import { css, html, nothing, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { say } from '../../../../core/element/localize.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import '../../../menu/index.js';
import {
  HEADER,
  type GridColumn,
  type GridContext,
  type GridFeature,
  type GridMenuEntry,
  type HeaderCell,
} from '../../kernel/index.js';
import { PopupAnchor } from '../../support/popup-anchor.js';
import { layoutEntries, sortEntries } from './entries.js';

const styles = css`
  /* Default widths are measured with its padding, so this makes room for the button. */
  .probe {
    padding-inline: calc(var(--_space) + 0.625em);
  }

  [part='menu-button'] {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.55em;
    height: 1.85em;
    margin-inline: auto -0.25em;
    border-radius: var(--_radius);
    color: var(--_muted);
    cursor: pointer;
  }

  [data-align='end'] > [part='menu-button'] {
    margin-inline: -0.25em auto;
  }

  [part='menu-button']:hover {
    background: var(--_control-bg-active);
    color: var(--_text);
  }

  [part~='header-cell-filtered'] > [part='menu-button'] {
    color: var(--_accent);
  }
`;

/** The grid's own columns, such as the checkboxes, have no menu. */
const hasMenu = ({ id }: GridColumn): boolean => id[0] !== '\0';

export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  const { host, parts } = grid;
  const menu = document.createElement('mu-menu');
  const anchor = new PopupAnchor(grid, () => menu.close());
  const buttons = new WeakMap<HeaderCell, HTMLElement>();
  let filled: GridColumn | undefined;
  menu.setAttribute('exportparts', 'menu: column-menu');
  anchor.element.after(menu);

  function fill(column: GridColumn): void {
    const item = (entry: GridMenuEntry): TemplateResult =>
      html`<mu-menu-item
        .type=${entry.type ?? 'normal'}
        .icon=${entry.icon}
        .checked=${live(Boolean(entry.checked))}
        .disabled=${Boolean(entry.disabled)}
        .keepOpen=${Boolean(entry.keepOpen)}
        @mu-select=${(event: Event) => {
          event.stopPropagation();
          entry.run?.();
          if (menu.open) fill(column);
        }}
        >${entry.text}${entry.submenu ? html`<mu-menu slot="submenu">${entry.submenu.map(item)}</mu-menu>` : nothing}</mu-menu-item
      >`;
    const added = Array.from(grid.answers('menuEntries', column).values());
    const sections = [sortEntries(grid, column), ...added]
      .map((entries) => entries.filter((entry) => !!entry))
      .filter((entries) => entries.length > 0)
      .map(
        (entries, at) => html`${at > 0 ? html`<mu-separator></mu-separator>` : nothing}${entries.map(item)}`,
      );
    menu.label = say(host, 'Menu of {column}', { column: column.text });
    filled = column;
    render(sections, menu);
  }

  function open(column: GridColumn): void {
    grid.goTo(HEADER, column);
    const cell = grid.header.cellAt(column);
    const button = cell && buttons.get(cell);
    if (!button) return;
    render(nothing, menu);
    fill(column);
    menu.show(anchor.cover(button));
  }

  menu.addEventListener('mu-close', () => {
    anchor.hide();
    // The header that the menu gives the focus back to may have been hidden meanwhile.
    const focused = grid.root.activeElement;
    if (menu.contains(focused) || (!focused && document.activeElement === document.body))
      host.focus({ preventScroll: true });
  });

  const listen = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    opens: (event: HTMLElementEventMap[Name], isOnButton: boolean) => boolean,
    act: (column: GridColumn) => void = open,
  ): void =>
    parts.scroller.addEventListener(
      name,
      (event) => {
        const target = event.target as Node;
        const cell = grid.header.locate(target);
        if (!cell || !hasMenu(cell.column) || !opens(event, buttons.get(cell)?.contains(target) ?? false))
          return;
        event.preventDefault();
        act(cell.column);
      },
      { capture: true, signal },
    );
  // A press on the button does not start to drag the column.
  listen(
    'pointerdown',
    (_, isOnButton) => isOnButton,
    () => {},
  );
  listen('click', (_, isOnButton) => isOnButton);
  listen('contextmenu', () => true);
  listen(
    'keydown',
    ({ key, altKey, shiftKey }) => (altKey && key === 'ArrowDown') || (shiftKey && key === 'F10'),
  );
  signal.addEventListener('abort', () => {
    menu.remove();
    anchor.element.remove();
  });

  return {
    styles,
    reword() {
      if (menu.open && filled) fill(filled);
    },
    menuEntries: (column: GridColumn) => layoutEntries(grid, column),
    drawHeader(cell: HeaderCell) {
      const { element, column } = cell;
      let button = buttons.get(cell);
      if (!button) {
        // For the pointer only: to the keyboard and to screen readers, the header itself has the menu.
        button = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
        button.part.add('menu-button');
        button.append(document.createElement('mu-icon'));
        cell.handle.before(button);
        buttons.set(cell, button);
      }
      button.hidden = !hasMenu(column);
      const icon = element.part.contains('header-cell-filtered') ? 'filter' : 'chevron-down';
      setAttribute(button.firstElementChild as Element, 'name', icon);
      setAttribute(element, 'aria-haspopup', hasMenu(column) ? 'menu' : undefined);
      setAttribute(element, 'aria-keyshortcuts', hasMenu(column) ? 'Alt+ArrowDown' : undefined);
    },
  };
}
