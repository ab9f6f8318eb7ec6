import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

const IN_BROWSER = /^test\/(components|core\/(element|keyboard|drag|app))\/|\.(browser|chromium)\.test\.ts$/;

/** The test files whose paths contain any of `filters` (default: all), by where they run. */
export function testFiles(filters = []) {
  const files = readdirSync('test', { recursive: true })
    .map((file) => join('test', file).replaceAll(sep, '/'))
    .filter((file) => !file.startsWith('test/system/'))
    .filter(
      (file) =>
        file.endsWith('.test.ts') && (filters.length === 0 || filters.some((part) => file.includes(part))),
    )
    .sort();
  return {
    browser: files.filter((file) => IN_BROWSER.test(file)),
    node: files.filter((file) => !IN_BROWSER.test(file)),
  };
}
