import { raceComboBox } from './combo-box.js';
import { duels } from './duels.js';
import { syncScaling } from './sync-scaling.js';

/** The races besides the grid's. Each takes the browser and gives Markdown. */
export const otherRaces = { duels, combo: raceComboBox, sync: syncScaling };
