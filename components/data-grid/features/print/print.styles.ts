import { css } from 'lit';

export const styles = css`
  [part='print'] {
    display: none;
  }

  @media print {
    .base:has(~ [part='print']) {
      display: none;
    }

    [part='print'] {
      display: block;
      color: #000;
      color-scheme: light;
    }

    /* The columns keep their proportions, and the text shrinks with them to the width of the sheet. */
    [part='print'] table {
      width: 100%;
      border-collapse: collapse;
      font-size: min(10pt, 100vw / var(--_ems));
      table-layout: fixed;
    }

    [part='print'] table + table {
      break-before: page;
    }

    [part='print'] caption {
      padding-block-end: 0.5em;
      font-weight: 600;
      text-align: start;
    }

    [part='print'] tr {
      break-inside: avoid;
    }

    [part='print'] :is(th, td) {
      padding: 0.25em 0.5em;
      border-bottom: 0.5pt solid #bbb;
      font-variant-numeric: tabular-nums;
      text-align: start;
      vertical-align: top;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }

    [part='print'] th {
      border-bottom: 1pt solid #000;
      vertical-align: bottom;
    }

    [part='print'] .extra {
      font-weight: 600;
      break-after: avoid;
    }

    [part='print'] .group-heading {
      position: static;
      display: inline;
      white-space: normal;
    }

    [part='print'] [part~='expander'] {
      display: none;
    }
  }
`;

/** For the page round a printed grid. */
export const pageStyles = css`
  @media print {
    [data-mu-print='open'] {
      position: static !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
    }

    [data-mu-print='alone'] {
      position: static !important;
      display: block !important;
      width: auto !important;
      max-width: none !important;
      height: auto !important;
      max-height: none !important;
      margin: 0 !important;
      padding: 0 !important;
      overflow: visible !important;
      border: 0 !important;
      background: none !important;
      box-shadow: none !important;
      translate: none !important;
      color-scheme: light !important;
      contain: none !important;
    }

    [data-mu-print='hidden'],
    [data-mu-print='alone']::backdrop {
      display: none !important;
    }
  }
`;
