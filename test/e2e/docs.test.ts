// The examples in the docs are checked against the built package's types and manifest.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const paths = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))];
const pages = new Map(
  paths.filter((path) => path.endsWith('.md')).map((path) => [path, readFileSync(path, 'utf8')]),
);
const FENCED = /^```(\w+)\n(.*?)^```/gms;
const examples = [...pages].flatMap(([path, text]) =>
  [...text.matchAll(FENCED)].map(({ 1: language, 2: code, index }) => ({
    place: `${path}:${text.slice(0, index).split('\n').length}`,
    language,
    code,
  })),
);
const written = (...languages) => examples.filter(({ language }) => languages.includes(language));
const manifest = readFileSync('dist/custom-elements.json', 'utf8');
const elements = JSON.parse(manifest).modules.flatMap(({ declarations }) =>
  declarations.filter(({ tagName }) => tagName),
);

test('every script type-checks', async () => {
  const folder = resolve('test/e2e/docs');
  const scripts = new Map(
    // The tutorial's code is the Account Manager's, which is run.
    written('js', 'ts', 'jsx', 'tsx')
      .filter(({ place }) => !place.includes('tutorial'))
      .map((example, at) => [join(folder, `${at}.${example.language}`), example]),
  );
  // An example may leave out its imports.
  const exported = Object.keys(await import('mullion')).map(
    (name) => `declare const ${name}: typeof import('mullion').${name};`,
  );
  const files = new Map([...scripts, [join(folder, 'exports.d.ts'), { code: exported.join('\n') }]]);
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      module: 'Preserve',
      moduleDetection: 'force',
      target: 'ES2023',
      jsx: 'react-jsx',
      checkJs: true,
      noImplicitAny: false,
      strictNullChecks: false,
      useUnknownInCatchVariables: false,
      skipLibCheck: true,
      noEmit: true,
      types: [],
    },
    folder,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys(), join(folder, 'context.d.ts')], options, host);
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const place = scripts.get(resolve(file?.fileName ?? ''))?.place ?? file?.fileName;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  assert.ok(scripts.size > 40);
  assert.deepEqual(faults, []);
});

/** Those of HTML, those that a parent reads from its children, and a framework's own. */
const ON_ANY_TAG =
  /^(id|class|slot|lang|dir|hidden|autofocus|part|heading|icon|closable|form-bind|full-width|key|ref|(data|aria|v)-.*|on.*|[:@.?].*)$/;

test('every tag and attribute in markup exists, and has a value that it takes', () => {
  const faults = [];
  for (const { place, code } of written('html', 'js', 'vue')) {
    for (const [, tag, rest] of code.matchAll(
      /<(mu-[\w-]+)((?:"[^"]*"|'[^']*'|\$\{.*?\}(?=[\s>])|[^>])*)>/gs,
    )) {
      const element = elements.find(({ tagName }) => tagName === tag);
      if (!element) faults.push(`${place}: <${tag}>`);
      for (const [, name, value] of element
        ? rest.matchAll(/([^\s=/]+)(?:="([^"]*)"|='[^']*'|=\$\{.*\})?/g)
        : []) {
        const type = element.attributes?.find((each) => each.name === name)?.type.text;
        const isChoice = value && /^'[^']*'( \| '[^']*')+$/.test(type);
        if (type ? isChoice && !type.includes(`'${value}'`) : !ON_ANY_TAG.test(name))
          faults.push(`${place}: <${tag} ${name}="${value}">`);
      }
    }
  }
  assert.deepEqual(faults, []);
});

test('every custom property, part and event that is named exists', () => {
  const known = readFileSync('test/fixtures/api.txt', 'utf8') + manifest;
  const names = new Set(known.match(/[\w-]+/g));
  const NAMED = /--mu-[a-z-]*[a-z](?![\w*-])|(?<=::part\()[\w-]+|(?<=Listener\(')mu-[\w-]+/g;
  const faults = [...pages].flatMap(([path, text]) =>
    (text.match(NAMED) ?? []).filter((name) => !names.has(name)).map((name) => `${path}: ${name}`),
  );
  assert.deepEqual(faults, []);
});

test('every JSON example parses', () => {
  for (const { place, code } of written('json')) assert.doesNotThrow(() => JSON.parse(code), place);
});

test('every link leads to a file and a heading', () => {
  const anchorsOf = (path) =>
    (pages.get(path)?.match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const faults = [...pages].flatMap(([path, text]) =>
    [...text.replace(FENCED, '').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  assert.deepEqual(faults, []);
});
