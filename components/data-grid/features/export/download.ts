import { say } from '../../../../core/element/localize.js';
import { sayRefusal } from '../../../../core/element/refusal.js';
import { MessageBox } from '../../../message-box/index.js';
import type { GridContext } from '../../kernel/index.js';
import { exportGrid, type ExportOptions } from './export.js';

/** An export that ends sooner than this shows no progress. */
const QUICK_MS = 300;

/** Exports for the user: with progress that can be cancelled, and then as a download. */
export async function download(
  grid: GridContext,
  format: 'csv' | 'xlsx',
  rows: ExportOptions,
): Promise<void> {
  const { host } = grid;
  const controller = new AbortController();
  const start = performance.now();
  let box: ReturnType<typeof MessageBox.progress> | undefined;
  try {
    const blob = await exportGrid(grid, format, {
      ...rows,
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
      await MessageBox.alert(sayRefusal(host, error), {
        heading: say(host, 'The export failed'),
        icon: 'error',
        owner: host,
      });
  }
}
