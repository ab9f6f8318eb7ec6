import { say, sayFailure } from '../../../core/element/localize.js';
import { MessageBox } from '../../message-box/index.js';
import type { GridEngine } from '../engine.js';
import { exportGrid } from './export.js';

/** An export that ends sooner than this shows no progress. */
const QUICK_MS = 300;

/** Exports for the user: with progress that can be cancelled, and then as a download. */
export async function download(grid: GridEngine, format: 'csv' | 'xlsx', selection: boolean): Promise<void> {
  const { host } = grid;
  const controller = new AbortController();
  const start = performance.now();
  let box: ReturnType<typeof MessageBox.progress> | undefined;
  try {
    const blob = await exportGrid(grid, format, {
      selection,
      signal: controller.signal,
      onProgress({ loaded, total }) {
        if (!box && loaded < total && performance.now() - start > QUICK_MS) {
          box = MessageBox.progress(say(host, 'Exporting'), { cancelable: true, owner: host });
          box.signal.addEventListener('abort', () => controller.abort());
        }
        box?.update(loaded / total, say(host, '{loaded} of {total} rows', { loaded, total }));
      },
    });
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement('a'), {
      href,
      download: `${host.label || 'export'}.${format}`,
    }).click();
    // The browser reads the blob some time after the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    box?.close();
  } catch (error) {
    const wasCancelled = controller.signal.aborted;
    box?.close();
    if (!wasCancelled)
      await MessageBox.alert(sayFailure(host, error), {
        heading: say(host, 'The export failed'),
        icon: 'error',
        owner: host,
      });
  }
}
