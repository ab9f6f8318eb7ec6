import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { inEnglish } from '../../../../core/base/phrase.js';
import { notesOf } from '../../../../core/data/access/loading.js';
import { failedReading, shownReading, type Reading } from '../../../../core/data/access/readings.js';
import type { FileNotes } from '../../../../core/data/formats/file-notes.js';
import { say, wordsOf } from '../../../../core/element/localize.js';
import { inWords } from '../../../../core/language/failures.js';
import '../../../button/index.js';
import type { GridContext, GridFeature, GridHost } from '../../kernel/index.js';
import { styles } from './files.styles.js';
import { heardIn, openFile, readAgain } from './reading.js';
import { settingMenu } from './setting-menu.js';
import { settingsFor, type Setting, type Value } from './settings.js';

const EXTENSIONS =
  '.csv,.tsv,.psv,.tab,.txt,.xlsx,.json,.jsonl,.ndjson,.geojson,.xml,.parquet,.arrow,.arrows,.feather,.gz';

/** How many rows a file had when it was read. */
const counts = new WeakMap<FileNotes, number>();

function summaryOf(host: GridHost, shown: Reading | undefined): string {
  if (!shown) return say(host, 'or drop a CSV, xlsx, JSON, XML, Parquet or Arrow file here');
  const { name, notes } = shown;
  const count = counts.get(notes) ?? host.store?.total ?? 0;
  counts.set(notes, count);
  return say(host, count === 1 ? '{name}: 1 row' : '{name}: {count} rows', { name, count });
}

function warningsOf(host: GridHost, { notes }: Reading): string[] {
  const known = new Set(notes.warnings.map(inEnglish));
  const others = heardIn.get(notes)?.filter((text) => !known.has(text)) ?? [];
  return [...notes.warnings.map((warning) => inWords(warning, wordsOf(host))), ...others];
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
  let hadTooMany = false;
  /** The reading that the settings are of. It stays during a load, so that its buttons keep the focus. */
  let adjusted: Reading | undefined;
  let drawnFrom: unknown[] = [];

  async function change(reading: Reading, { option }: Setting, value: Value | undefined): Promise<void> {
    // Another sheet has its header in another place.
    await readAgain(host, reading, { [option]: value, ...(option === 'sheet' && { headerLine: undefined }) });
    draw();
  }

  function settingsTemplate(reading: Reading, shown: Reading | undefined): TemplateResult | typeof nothing {
    const { name, notes, options } = reading;
    const settings = settingsFor(host, notes, options);
    if (settings.length === 0) return nothing;
    const menuOf = (setting: Setting): TemplateResult =>
      settingMenu(host, setting, options[setting.option] !== undefined, (value) => {
        void change(reading, setting, value);
      });
    return html`
      <div part="file-settings" role="group" aria-label=${say(host, 'How {name} is read', { name })}>
        ${shown && shown.name !== name ? html`<bdi class="file-name">${name}</bdi>` : nothing}
        ${repeat(settings, ({ option }) => option, menuOf)}
      </div>
    `;
  }

  function draw(): void {
    const { store } = host;
    const shown = store ? shownReading(store) : undefined;
    if (!store?.loading) adjusted = (store && failedReading(store)) ?? shown;
    else if (drawnFrom[0] !== store) adjusted = shown;
    const warnings = hadTooMany
      ? [say(host, 'Drop one file at a time.')]
      : shown
        ? warningsOf(host, shown)
        : [];
    render(
      html`
        <mu-button part="file-button" @click=${() => picker.click()}>${say(host, 'Open file…')}</mu-button>
        <span part="file-status" role="status" tabindex=${warnings.length > 0 ? 0 : -1}>
          <bdi>${!shown && adjusted ? adjusted.name : summaryOf(host, shown)}</bdi>
          ${warnings.map((text) => html`<span part="file-warning" dir="auto">${text}</span>`)}
        </span>
        ${adjusted ? settingsTemplate(adjusted, shown) : nothing} ${picker}
      `,
      bar,
    );
  }

  function followStore(): void {
    const { store } = host;
    const inputs = [store, store?.loading, store?.error, store && notesOf(store), host.locale];
    if (inputs.every((input, at) => input === drawnFrom[at])) return;
    hadTooMany = false;
    draw();
    drawnFrom = inputs;
  }

  function open([file, ...others]: File[]): void {
    if (!file) return;
    hadTooMany = others.length > 0;
    if (hadTooMany) draw();
    else void openFile(host, file).then(draw);
  }

  function onDrag(event: DragEvent): void {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    base.classList.toggle('takes-file', type === 'dragenter' || type === 'dragover');
    event.preventDefault();
    dataTransfer.dropEffect = 'copy';
    if (type === 'drop') open([...dataTransfer.files]);
  }

  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
    host.addEventListener(type, onDrag, { signal });
  // A drag can end with no dragleave. The pointer is not heard until it has ended.
  host.addEventListener('pointerover', () => base.classList.remove('takes-file'), { signal });
  picker.addEventListener('change', () => {
    open([...(picker.files ?? [])]);
    // Or picking the same file again would be no change.
    picker.value = '';
  });
  // A page that listens for a file finds it named in the bar already.
  host.addEventListener('mu-file-load', draw, { signal, capture: true });
  const observer = new ResizeObserver(() =>
    base.style.setProperty('--_file-bar-height', `${bar.offsetHeight}px`),
  );
  observer.observe(bar);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    bar.remove();
  });
  bar.part.add('file-bar');
  base.append(bar);
  followStore();
  return { styles, reword: draw, prepare: followStore };
}
