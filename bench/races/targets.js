// The most that Mullion may take, as a ratio to the peer named or else to the fastest peer on that step.
export const ratioTargets = [
  { measure: 'load', limit: 0.5 },
  { measure: 'scroll a page', limit: 0.75 },
  { measure: 'update 1,000', limit: 0.5, peer: 'ag-grid' },
  { measure: 'filter', limit: 0.4 },
  { measure: 'sort numbers', limit: 0.33 },
  { measure: 'sort text', limit: 0.6 },
  { measure: 'heap MB', limit: 0.25, peer: 'ag-grid' },
];
