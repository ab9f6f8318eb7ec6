import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const above = (...folders) => ({
  group: folders.map((folder) => `**/${folder}/**`),
  message: 'Imports run one way: demo → components → core → core/data.',
});

export default ts.config(
  { ignores: ['dist', '**/.cache', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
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
  { files: ['components/**'], rules: forbid(above('demo')) },
  { files: ['core/**'], rules: forbid(above('demo', 'components')) },
  {
    files: ['core/data/**', 'core/net/**', 'core/events/**'],
    rules: forbid(above('demo', 'components', 'element', 'drag', 'keyboard', 'app'), {
      regex: '^lit($|/)',
      message: 'This part of core needs no DOM.',
    }),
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
