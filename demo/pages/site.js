// Puts the showcase round the page that loads this.
import { applySavedAppearance } from './showcase/appearance.js';
import { currentPage } from './showcase/catalog.js';
import { showExamples } from './showcase/examples.js';
import { followLocation } from './showcase/location.js';
import { markAsEnglish } from './showcase/prose.js';
import { buildShell } from './showcase/shell.js';

const page = currentPage();
const main = document.querySelector('main');

applySavedAppearance();
buildShell(main, page);
markAsEnglish(document);
if (page?.examples) await showExamples(main, page);
// Until the viewport has drawn itself, nothing in it can take the focus.
await main.parentElement.updateComplete;
followLocation(main);
