import type { GridEngine } from '../engine.js';

export interface GridState {
  version: 1;
  columns: { id: string }[];
}

export function readState({ host }: GridEngine): GridState {
  return { version: 1, columns: host.columns.map(({ id }) => ({ id: id as string })) };
}

export function writeState({ host }: GridEngine, { columns }: GridState): void {
  columns.forEach(({ id }, index) => host.moveColumn(id, index));
}
