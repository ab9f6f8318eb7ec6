import { raceComboBox } from './combo-box.js';
import { csvScaling } from './csv-scaling.js';
import { duels } from './duels.js';
import { openFile, openTenMillion } from './open-file.js';
import { exportPauses } from './export.js';
import { pasteScaling } from './paste.js';
import { pauses } from './pauses.js';
import { perspective } from './perspective.js';
import { syncScaling } from './sync-scaling.js';
import { treeRace } from './tree.js';
import { wideScaling } from './wide.js';

/** The races besides the grid's. Each takes the browser and gives Markdown. */
export const otherRaces = {
  duels,
  tree: (browser) => treeRace(browser, { runs: 3 }),
  paste: pasteScaling,
  wide: wideScaling,
  combo: raceComboBox,
  pauses,
  perspective,
  export: exportPauses,
  sync: syncScaling,
  csv: csvScaling,
  file: openFile,
  'ten-million': openTenMillion,
};
