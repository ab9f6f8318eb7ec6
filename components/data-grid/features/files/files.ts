import { html, render } from 'lit';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import '../../../button/index.js';
import type { GridContext, GridFeature } from '../../kernel/index.js';
import { styles } from './files.styles.js';

const EXTENSIONS = '.csv,.tsv,.txt,.json,.jsonl,.ndjson,.xml';

/** With no proxy to keep them for, a load discards the user's changes. */
async function mayReplace({ host }: GridContext, { name }: File): Promise<boolean> {
  const { store } = host;
  if (!store || store.proxy) return true;
  if (store.newRecords.length + store.updatedRecords.length + store.removedRecords.length === 0) return true;
  const { MessageBox } = await import('../../../message-box/index.js');
  return MessageBox.confirm(say(host, 'Discard your changes and open {name}?', { name }), {
    danger: true,
    okText: say(host, 'Discard'),
  });
}

/** A file that the user picks or drops takes the place of the rows. */
export function create(grid: GridContext, signal: AbortSignal): GridFeature {
  const { host } = grid;
  const base = grid.root.querySelector('.base') as HTMLElement;
  const bar = document.createElement('div');
  const picker = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: EXTENSIONS,
    hidden: true,
  });
  let summary: (() => string) | undefined;
  let warnings: string[] = [];
  let newest: File | undefined;

  function draw(): void {
    render(
      html`
        <mu-button part="file-button" @click=${() => picker.click()}>${say(host, 'Open file…')}</mu-button>
        <span part="file-status" role="status" tabindex=${warnings.length > 0 ? 0 : -1}>
          <bdi>${summary?.() ?? say(host, 'or drop a CSV, JSON or XML file here')}</bdi>
          ${warnings.map((text) => html`<span part="file-warning" dir="auto">${text}</span>`)}
        </span>
        ${picker}
      `,
      bar,
    );
  }

  async function open([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    if (others.length > 0) {
      warnings = [say(host, 'Drop one file at a time.')];
      return draw();
    }
    if (!fire(host, 'mu-before-file-load', { file }) || !(await mayReplace(grid, file))) return;
    if (!host.store) host.data = [];
    const { store } = host;
    if (!store) return;
    const heard: string[] = [];
    const before = sourceOf(store).generation;
    newest = file;
    try {
      await store.loadFile(file, { reader: { locale: host.locale, onWarning: (text) => heard.push(text) } });
    } catch {
      // The grid shows the store's error.
      return;
    }
    // A load that was cancelled or overtaken resolves too.
    if (newest !== file || sourceOf(store).generation === before) return;
    const count = store.total;
    summary = () =>
      say(host, count === 1 ? '{name}: 1 row' : '{name}: {count} rows', {
        name: file.name,
        count,
      });
    warnings = heard;
    draw();
    fire(host, 'mu-file-load', { file, warnings });
  }

  function onDrag(event: DragEvent): void {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    base.classList.toggle('takes-file', type === 'dragenter' || type === 'dragover');
    event.preventDefault();
    dataTransfer.dropEffect = 'copy';
    if (type === 'drop') void open([...dataTransfer.files]);
  }

  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
    host.addEventListener(type, onDrag, { signal });
  // A drag can end with no dragleave. The pointer is not heard until it has ended.
  host.addEventListener('pointerover', () => base.classList.remove('takes-file'), { signal });
  picker.addEventListener('change', () => {
    void open([...(picker.files ?? [])]);
    // Or picking the same file again would be no change.
    picker.value = '';
  });
  signal.addEventListener('abort', () => bar.remove());
  bar.part.add('file-bar');
  base.append(bar);
  draw();
  return { styles, reword: draw };
}
