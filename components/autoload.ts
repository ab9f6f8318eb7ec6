// The script `dist/autoload.js`, which loads each element when its tag first appears.
// It imports nothing, so that it is small, and works under any name and with any query in its URL.

/** The build fills this in. Each list of numbers stands for files that are fetched side by side. */
declare const BUILT: {
  files: string[];
  tags: Record<string, number[]>;
  readers: Record<'csv' | 'json', number[]>;
};

const folder = new URL('autoload/', import.meta.url);
/** The tags that have not been asked for, or whose files did not come. */
const missing = new Map(Object.entries(BUILT.tags));
/** The tags whose files are on their way. These promises do not reject. */
const loading = new Map<string, Promise<unknown>>();
/** Elements by tag, which may get a shadow root when it is defined. */
const awaited = new Map<string, Set<WeakRef<Element>>>();
const observer = new MutationObserver((changes) => {
  for (const { addedNodes } of changes)
    for (const node of addedNodes) if (node instanceof Element) search(node);
});

const urlOf = (number: number): string => new URL(BUILT.files[number], folder).href;
const importAll = (numbers: number[]): Promise<unknown> =>
  Promise.all(numbers.map((number) => import(urlOf(number))));

/** A store asks for its reader when the reply has come. Guessing from the URL saves that wait. */
function fetchReader(element: Element): void {
  const url = element.getAttribute('src') ?? element.getAttribute('url');
  // If the reader is needed and does not come, the store says so.
  if (url) importAll(BUILT.readers[/\.[ct]sv($|[?#])/i.test(url) ? 'csv' : 'json']).catch(() => {});
}

function preload(numbers: number[]): void {
  for (const href of numbers.map(urlOf))
    document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href }));
}

/** A container, such as a form, looks at its children as it starts, so it is defined after them. */
async function importAfterChildren(element: Element, files: number[]): Promise<unknown> {
  const children = [...element.querySelectorAll('*')].flatMap((child) => loading.get(child.localName) ?? []);
  if (children.length > 0) {
    preload(files);
    await Promise.all(children);
  }
  return importAll(files);
}

function load(element: Element, files: number[]): void {
  const tag = element.localName;
  missing.delete(tag);
  if (customElements.get(tag)) return;
  const asksForData = tag === 'mu-store' || tag === 'mu-data-grid';
  const imported = asksForData ? importAll(files) : importAfterChildren(element, files);
  if (asksForData) fetchReader(element);
  const reported = imported.catch((cause: Error) => {
    missing.set(tag, files);
    const advice = `The folder ${folder} must be there whole, and from the same release as autoload.js. Another origin must allow CORS.`;
    reportError(new Error(`Mullion could not load <${tag}>. ${advice} (${cause.message})`, { cause }));
  });
  loading.set(
    tag,
    reported.finally(() => loading.delete(tag)),
  );
}

function searchWhenDefined(element: Element): void {
  const tag = element.localName;
  if (!awaited.has(tag)) {
    awaited.set(tag, new Set());
    void customElements.whenDefined(tag).then(() => {
      for (const reference of awaited.get(tag) ?? []) {
        const root = reference.deref()?.shadowRoot;
        if (root) discover(root);
      }
      awaited.delete(tag);
    });
  }
  awaited.get(tag)?.add(new WeakRef(element));
}

function visit(element: Element): void {
  const files = missing.get(element.localName);
  if (files) load(element, files);
  if (element.shadowRoot) discover(element.shadowRoot);
  else if (element.localName.includes('-') && !element.matches(':defined')) searchWhenDefined(element);
}

/** Goes backwards, so that children come before their parent. */
function search(start: Element | Document | ShadowRoot): void {
  if (start.firstElementChild) [...start.querySelectorAll('*')].reverse().forEach(visit);
  if (start instanceof Element) visit(start);
}

/**
 * Loads the elements that are in a shadow root, and those that are put there later. It is needed only for a
 * root that is closed, or that is attached to an element which is in the page and defined already.
 */
export function discover(root: Document | ShadowRoot): void {
  observer.observe(root, { childList: true, subtree: true });
  search(root);
}

// For an element that is needed before it is in the page, such as a cell's editor.
Reflect.set(globalThis, Symbol.for('mullion.autoload'), (element: Element) => {
  visit(element);
  return loading.get(element.localName);
});

discover(document);
