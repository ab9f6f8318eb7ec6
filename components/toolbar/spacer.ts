import { css } from 'lit';
import { Renderable } from '../../core/element/renderable.js';

/**
 * Takes a toolbar's spare room, which puts the items after it at the far end.
 *
 * @tag mu-spacer
 */
export class Spacer extends Renderable {
  static override styles = css`
    :host {
      flex: 1 1 0 !important;
    }
  `;
}
