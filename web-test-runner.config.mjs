import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromiumArgs, findChromium } from './scripts/chromium.mjs';
import { testFiles } from './scripts/test-files.mjs';
import {
  bundledDependencies,
  devtoolsCommand,
  numberedRows,
  scriptedReplies,
} from './test/support/runner-plugins.mjs';

export default {
  files: testFiles().browser,
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real keys, the mouse and the focus belong to one page at a time.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: findChromium(),
        args: chromiumArgs,
        ignoreDefaultArgs: ['--hide-scrollbars'],
      },
    }),
  ],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 300_000,
  middleware: [scriptedReplies(), numberedRows()],
  plugins: [
    bundledDependencies(['papaparse', 'json5', 'axe-core', 'fast-check', 'sortablejs']),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    devtoolsCommand(),
  ],
};
