// A grid feature of one's own. Type-checked, strictly, against the installed package. It is never run.
import { defineGridFeature, type DataGrid, type GridContext, type GridFeature } from 'mullion/data-grid';

declare module 'mullion/data-grid' {
  interface ColumnConfig {
    heatMax?: number;
  }
}

function create(context: GridContext): GridFeature {
  return {
    drawCell({ element, column, value }) {
      const top: number | undefined = column.config.heatMax;
      element.title = top && Number(value) > top ? context.say('Too hot') : '';
    },
  };
}

defineGridFeature('heat', { columnOptions: ['heatMax'], create });

export function setUp(grid: DataGrid): void {
  grid.columns = [{ field: 'delay', heatMax: 120 }];
}
