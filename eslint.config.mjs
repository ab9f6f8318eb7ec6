import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const NEEDS_NO_DOM = 'This part of core needs no DOM.';
const withoutDom = [
  'core/base/**',
  'core/values/**',
  'core/data/**',
  'core/net/**',
  'core/events/**',
  'core/language/**',
];
const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals.node));

const OF_RECORD = '/^[$](values|state|revision|owners|watchers|announce)$/';
const OF_STORE = '/^(collection|loader|editor|arrangement)$/';
const STORE = '/[sS]tore$/';

export default ts.config(
  { ignores: ['dist', '**/.cache', '**/node_modules', 'core/language/gathered'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['core/**', 'components/**'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Data is text.',
        })),
      ],
    },
  },
  {
    // Which folders may import which is in .dependency-cruiser.mjs.
    files: ['components/**', 'core/{element,drag,app}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `:matches(MemberExpression[property.name=${OF_RECORD}], ObjectPattern > Property[key.name=${OF_RECORD}])`,
          `MemberExpression[property.name=${OF_STORE}]:matches([object.name=${STORE}], [object.property.name=${STORE}], [object.expression.property.name=${STORE}])`,
          `VariableDeclarator:matches([init.name=${STORE}], [init.property.name=${STORE}]) > ObjectPattern > Property[key.name=${OF_STORE}]`,
        ].map((selector) => ({ selector, message: 'Reach records and stores through core/data/access.' })),
      ],
    },
  },
  {
    files: withoutDom,
    // These look for what they use, and do without it or say that they cannot.
    ignores: [
      'core/data/formats/csv/{in,scan}-worker.ts',
      'core/data/formats/xml-reader.ts',
      'core/data/proxies/{jsonp,reply-cache}.ts',
      'core/events/report.ts',
      'core/net/{upload,direct/method}.ts',
    ],
    rules: {
      'no-restricted-globals': ['error', ...browserOnly.map((name) => ({ name, message: NEEDS_NO_DOM }))],
    },
  },
  {
    files: ['demo/**'],
    rules: forbid({
      group: ['**/core/**', '**/components/**'],
      message: 'The demo uses only the public entry points.',
    }),
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are bare expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
