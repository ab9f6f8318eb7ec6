import { css } from 'lit';

/** A box that its slotted content fills. The box has the edges, so a grid or panel drops its own. */
export const fillStyles = css`
  .fill {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: auto;
  }

  .fill > ::slotted(:not(mu-toolbar, mu-button)) {
    flex: 1 1 auto;
  }

  .fill
    > ::slotted(
      :is(mu-data-grid, mu-tree-view, mu-dataview, mu-pivot-grid, mu-tab-panel, mu-panel:not([frame]), iframe)
    ) {
    border: 0;
    border-radius: 0;
  }
`;
