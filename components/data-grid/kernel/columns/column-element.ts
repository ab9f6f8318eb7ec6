import { css, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { numberFrom, onUnlessFalse, oneOf } from '../../../../core/element/property-rules.js';
import { Renderable } from '../../../../core/element/renderable.js';
import type { ColumnMembers } from '../members.js';
import type { ColumnConfig } from './column-config.js';

/** Tells the grid that one of its `mu-column` children has changed. */
export const COLUMN_CHANGED = 'mu-internal-column';

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- `addMembers` supplies them.
export interface Column extends ColumnMembers {}

/**
 * Declares a column of the `mu-data-grid` that it is a child of.
 *
 * @tag mu-column
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Column extends Renderable {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** @internal */
  static override rules = {
    width: numberFrom(1),
    minWidth: numberFrom(1),
    flex: numberFrom(0),
    pinned: oneOf(undefined, 'start', 'end'),
    align: oneOf(undefined, 'start', 'center', 'end'),
  };

  /** The field to show. A path such as `address.city` reads nested data. */
  @property() field: string | undefined;
  /** The header. Default: made from the field's name. */
  @property() text: string | undefined;
  /** A field type to show the values as. */
  @property() type: string | undefined;
  /** In pixels. Default: what the header and a sample of the rows need. */
  @property({ type: Number }) width: number | undefined;
  /** The least width, in pixels. */
  @property({ type: Number, attribute: 'min-width' }) minWidth: number | undefined;
  /** The column's share of the width that the others leave. */
  @property({ type: Number }) flex: number | undefined;
  /** Leaves the column out. */
  @property({ type: Boolean, reflect: true }) override hidden = false;
  /** Default: `end` for numbers, otherwise `start`. */
  @property() align: ColumnConfig['align'];
  /** Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`; as an attribute, in JSON. */
  @property({ type: Object }) format: ColumnConfig['format'];
  /** `sortable="false"` turns it off. */
  @property({ converter: onUnlessFalse }) sortable = true;
  /** `resizable="false"` turns it off. */
  @property({ converter: onUnlessFalse }) resizable = true;
  /** `movable="false"` turns it off. */
  @property({ converter: onUnlessFalse }) movable = true;
  /** Keeps the column in sight at that side. */
  @property() pinned: ColumnConfig['pinned'];
  /** Draws a cell. Text that it returns is shown as text, never as markup. */
  @property({ attribute: false }) renderer: ColumnConfig['renderer'];

  constructor() {
    super();
    // A feature of the page's own reads attributes that this element cannot know of.
    const known = (this.constructor as typeof Column).observedAttributes;
    new MutationObserver((changes) => {
      if (changes.some(({ attributeName }) => !known.includes(attributeName as string))) this.requestUpdate();
    }).observe(this, { attributes: true });
  }

  /** @internal */
  get config(): ColumnConfig {
    const values = this as Record<PropertyKey, unknown>;
    const { elementProperties } = this.constructor as typeof Column;
    // The grid may ask before this element's own update has replaced a bad value.
    const usable = [...elementProperties.keys()].filter(
      (name) => values[name] !== null && !Number.isNaN(values[name]),
    );
    return { id: this.id || undefined, ...Object.fromEntries(usable.map((name) => [name, values[name]])) };
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.parentElement?.dispatchEvent(new Event(COLUMN_CHANGED));
  }
}
