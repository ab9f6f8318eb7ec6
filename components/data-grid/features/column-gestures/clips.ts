// Every clipped cell is a node in the browser's paint trees, and together they take an eighth of the time of
// a frame. So the cells of a column go without a clip for as long as all its texts are sure to fit.
import { css } from 'lit';
import type { GridColumn, GridContext, GridFeature } from '../../kernel/index.js';

/** The most that a character is taken to need: a letter may be a W or a Chinese one, and digits are narrower. */
const LETTER_EMS = 1;
const DIGIT_EMS = 0.65;
const NUMBER = /^[\d.,-]+$/;

export const clipStyles = css`
  [part~='cell'].fits {
    overflow: visible;
  }

  /* So that a change of font size resizes it, which has the grid paint. */
  .probe {
    box-sizing: content-box;
    width: 1em;
  }
`;

export function clipHooks(grid: GridContext): GridFeature {
  const withLongText = new WeakSet<GridColumn>();
  const unclipped = new WeakSet<Element>();
  /** False while another feature may put more than text in a cell. */
  let holdsOnlyText = false;
  let em = Infinity;
  let padding = 0;

  function fits(text: string | undefined, column: GridColumn): boolean {
    if (text === undefined || withLongText.has(column)) return false;
    const room = (column.width - padding) / em;
    if (text.length * LETTER_EMS <= room) return true;
    if (text.length * DIGIT_EMS <= room && NUMBER.test(text)) return true;
    // Changing from row to row would cost more than the clips do.
    withLongText.add(column);
    return false;
  }

  const hooks: GridFeature = {
    prepare() {
      // A cell, not the probe, as the page may have styled the part.
      const sample = grid.parts.canvas.querySelector('[part=cell]');
      const style = sample && getComputedStyle(sample);
      if (style?.fontSize) {
        const last = { em, padding };
        em = parseFloat(style.fontSize);
        padding = parseFloat(style.paddingLeft) + parseFloat(style.paddingRight);
        // The texts that are drawn may no longer fit.
        if (last.em < Infinity && (em > last.em || padding > last.padding)) grid.stamp++;
      }
      holdsOnlyText =
        em < Infinity &&
        [...grid.features.values()].every(
          ({ fillCell, drawAnyCell, drawCell }) =>
            drawAnyCell === hooks.drawAnyCell || !(fillCell ?? drawAnyCell ?? drawCell),
        );
    },

    drawAnyCell({ element, text, column }, { extra }) {
      const needsNoClip = holdsOnlyText && !extra && fits(text, column);
      if (needsNoClip === unclipped.has(element)) return;
      element.classList.toggle('fits', needsNoClip);
      if (needsNoClip) unclipped.add(element);
      else unclipped.delete(element);
    },
  };
  return hooks;
}
