// A page of elements: each example's files are fetched, run, and shown beside the result.
import { html, render } from '/dist/mullion.js';
import { markAsEnglish } from './prose.js';
import { showReference } from './reference.js';
import { readFile, renderSource } from './source.js';

const pathsOf = ({ id, also = [] }) => ['html', ...also].map((type) => `examples/${id}.${type}`);

function loadStyles(href) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  document.head.append(link);
  return new Promise((onload, onerror) => Object.assign(link, { onload, onerror }));
}

async function load(example) {
  const paths = pathsOf(example);
  const [files] = await Promise.all([
    Promise.all(paths.map(readFile)),
    ...paths.filter((path) => path.endsWith('.css')).map(loadStyles),
  ]);
  return { ...example, files };
}

function renderExample({ id, title, text, tags, wide, files }) {
  return html`
    <section class="example" id=${id}>
      <header lang="en">
        <h2 tabindex="-1">${title}</h2>
        ${tags.map((tag) => html`<mu-button dir="ltr" icon="info" label="API of ${tag}" title="Show its API" @click=${() => showReference(tag)}>${tag}</mu-button>`)}
      </header>
      <p>${text}</p>
      <div class="beside ${wide ? 'wide' : ''}">
        <div class="stage">${document.createRange().createContextualFragment(files[0].text)}</div>
        ${renderSource(files, `Source of ${title}`)}
      </div>
    </section>
  `;
}

export async function showExamples(main, { title, text, examples }) {
  const heading = html`<h1 lang="en">${title}</h1>
    <p class="lead" lang="en">${text}</p>`;
  const show = (content) => render(html`${heading}${content}`, main);
  document.title = `${title} · Mullion`;
  main.ariaBusy = 'true';
  show();
  try {
    show((await Promise.all(examples.map(load))).map(renderExample));
    const scripts = examples.flatMap(pathsOf).filter((path) => path.endsWith('.js'));
    await Promise.all(scripts.map((path) => import(`../${path}`)));
  } catch (error) {
    show(html`<p role="alert">The examples did not load. ${error.message}</p>`);
  }
  markAsEnglish(main);
  main.ariaBusy = null;
}
