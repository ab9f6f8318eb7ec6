// How the one-file builds fetch a reader that they leave out. Only scripts/bundle/beside.mjs imports this.
import { DataError } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';

/** A reader's code as a CommonJS module. It requires the build's own modules, so that no state has two copies. */
type Factory = (require: (path: string) => object, exports: object) => void;

/** The classic script that is running as this loads, if one is. */
const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

/** By a script element, because a page that was opened as a file may not import. */
export function runScript(file: string): Promise<Factory> {
  return new Promise((resolve, reject) => {
    const { document } = globalThis;
    const script: HTMLScriptElement & { factory?: Factory } = document.createElement('script');
    script.src = new URL(file, ownScript?.src || document.baseURI).href;
    script.nonce = ownScript?.nonce ?? '';
    script.onload = script.onerror = () => {
      script.remove();
      if (script.factory) resolve(script.factory);
      else reject(new Error(`${script.src} did not run.`));
    };
    document.head.append(script);
  });
}

const loaded = new Map<string, object>();

/** The exports of the reader in `file`. `shared` has the modules that it requires, by their paths. */
export async function loadBeside(
  file: string,
  build: string,
  fetchFactory: (file: string) => Promise<Factory>,
  shared: Record<string, object>,
): Promise<object> {
  const exports = loaded.get(file) ?? {};
  if (loaded.has(file)) return exports;
  try {
    (await fetchFactory(file))((path) => shared[path], exports);
  } catch (cause) {
    const message = phrase('This format needs {file}, which could not be loaded. Put it beside {build}.', {
      file,
      build,
    });
    throw new DataError('config', message, { cause });
  }
  loaded.set(file, exports);
  return exports;
}
