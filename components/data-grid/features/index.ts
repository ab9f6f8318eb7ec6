// The package's own features. Their hooks run in this order, and so their entries stand in a column's menu.
import './filtering/index.js';
import './grouping/index.js';
import './tree/index.js';
import './details/index.js';
import './editing/index.js';
import './ranges/index.js';
import './heights/index.js';
import './actions/index.js';
import './pinning/index.js';
import './header-groups/index.js';
import './state/index.js';
import './column-menu/index.js';
import './export/index.js';
import './files/index.js';
import './dragging/index.js';
import './column-gestures/index.js';
import './print/index.js';
