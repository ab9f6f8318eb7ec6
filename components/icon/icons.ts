import type { SVGTemplateResult } from 'lit';

const RING = 'M1.75 8a6.25 6.25 0 1 0 12.5 0a6.25 6.25 0 1 0-12.5 0';
const TRAY = 'M2.5 10.5v3h11v-3';
const dot = (x: number, y: number): string => `M${x - 0.4} ${y}a.4 .4 0 1 0 .8 0a.4 .4 0 1 0-.8 0`;

/** Each is the outline of one path on a 16 × 16 grid. */
const BUILT_IN = {
  'arrow-down': 'M8 3v10M4 9l4 4 4-4',
  'arrow-up': 'M8 13V3M4 7l4-4 4 4',
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5M10.5 2v2.5',
  check: 'M3 8.5l3.25 3.25L13 4.5',
  'chevron-down': 'M4 6l4 4 4-4',
  'chevron-left': 'M10 4L6 8l4 4',
  'chevron-right': 'M6 4l4 4-4 4',
  'chevron-up': 'M4 10l4-4 4 4',
  clock: `${RING}M8 4.5V8l2.25 1.5`,
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.25V2.5h-8v8h.75',
  dot: 'M6 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0M7.3 8a.7 .7 0 1 0 1.4 0a.7 .7 0 1 0-1.4 0',
  download: `${TRAY}M8 2.5V10M5 7l3 3 3-3`,
  edit: 'M2.5 13.5l.75-3.25L11 2.5 13.5 5l-7.75 7.75zM9.25 4.25l2.5 2.5',
  error: `${RING}M6 6l4 4M10 6l-4 4`,
  file: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5',
  filter: 'M2.25 3h11.5L9.5 8.25v4l-3 1.5v-5.5z',
  first: 'M4 4v8M12 4L8 8l4 4',
  folder: 'M2 3h4l1.5 2H14v8H2z',
  'folder-open': 'M2 13V3h4l1.5 2h5v2.25M2 13l2.25-5.5h10.25L12.5 13z',
  grip: [4, 8, 12].map((y) => dot(6, y) + dot(10, y)).join(''),
  info: `${RING}M8 7.5V11M8 5v.01`,
  last: 'M12 4v8M4 4l4 4-4 4',
  maximize: 'M3.5 3.5h9v9h-9z',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  minimize: 'M3.5 12h9',
  minus: 'M3 8h10',
  more: [3.5, 8, 12.5].map((x) => dot(x, 8)).join(''),
  pin: 'M5 2.25h6M6 2.25v4L4 9.5h8l-2-3.25v-4M8 9.5V14',
  plus: 'M3 8h10M8 3v10',
  question: `${RING}M6.25 6.4a1.75 1.75 0 1 1 2.6 1.5C8.3 8.2 8 8.4 8 9M8 11.25v.01`,
  refresh: 'M13.25 9.5A5.4 5.4 0 1 1 13 5.75M13.5 2.5V6H10',
  restore: 'M3 6h7v7H3zM6 3.75V3h7v7h-.75',
  save: 'M2.5 2.5H11L13.5 5v8.5h-11zM5.5 2.5v3h4M5 13.5V9h6v4.5',
  search: 'M2.5 7a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0M10.4 10.4l3.35 3.35',
  settings:
    'M2 4.75h6.5M12.5 4.75H14M2 11.25h1.5M7.5 11.25H14M8.75 4.75a1.75 1.75 0 1 0 3.5 0a1.75 1.75 0 1 0-3.5 0M3.75 11.25a1.75 1.75 0 1 0 3.5 0a1.75 1.75 0 1 0-3.5 0',
  success: `${RING}M5.4 8.2l1.8 1.8 3.4-3.7`,
  trash: 'M2.5 4.25h11M6 4.25v-2h4v2M3.75 4.25l.75 9.5h7l.75-9.5M6.75 7v4M9.25 7v4',
  upload: `${TRAY}M8 10V2.5M5 5.5l3-3 3 3`,
  user: 'M5.25 5a2.75 2.75 0 1 0 5.5 0a2.75 2.75 0 1 0-5.5 0M2.75 13.75c.5-4.75 10-4.75 10.5 0',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v2.75M8 11.4v.01',
};

export interface IconConfig {
  /** SVG path data, or a template made with Lit's `svg`. */
  content: string | SVGTemplateResult;
  /** Default: `0 0 16 16`. */
  viewBox?: string;
  /** Fill the shapes with the text colour, instead of outlining them. */
  filled?: boolean;
}

const icons = new Map<string, IconConfig>(
  Object.entries(BUILT_IN).map(([name, content]) => [name, { content }]),
);

/** Each is called with the name of a newly defined icon. */
export const iconWatchers = new Set<(name: string) => void>();

/** Adds or replaces an icon, also where it is already shown. A string is path data on a 16 × 16 grid. */
export function defineIcon(name: string, icon: string | IconConfig): void {
  const config = typeof icon === 'string' ? { content: icon } : icon;
  const content = config?.content;
  if (!content || (typeof content === 'string' && !/^\s*m/i.test(content))) {
    throw new TypeError(
      `The icon "${name}" needs path data such as "M3 8h10", or an svg template as its content.`,
    );
  }
  icons.set(name, config);
  for (const watcher of iconWatchers) watcher(name);
}

export const getIcon = (name: string): IconConfig | undefined => icons.get(name);
