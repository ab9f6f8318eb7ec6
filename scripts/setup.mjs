// Installs the dependencies of each folder named (default: the root) unless they match its lockfile.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];

for (const folder of folders) {
  const stamp = join(folder, 'node_modules', '.lockfile-hash');
  const hash = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) continue;
  console.log(`Installing the dependencies of ${join(folder, 'package.json')}`);
  execSync('npm install --ignore-scripts --no-save --include=dev', { cwd: folder, stdio: 'inherit' });
  writeFileSync(stamp, hash);
}
