// The geometry that every grid is given, in CSS pixels.
export const layout = { width: 1200, height: 700, rowHeight: 32, headerHeight: 36, columnWidth: 118 };

/** The whole rows that fit under the header. A scroll moves this far, and a check reads this many. */
export const pageRows = Math.floor((layout.height - layout.headerHeight) / layout.rowHeight);
