// Plain JavaScript, because it runs on the machine's own Node before ours is installed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const [wanted, present] = ['package-lock.json', record].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

if (!isInstalled()) execSync('npm ci --include=dev', { stdio: 'inherit' });
