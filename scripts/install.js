// Plain JavaScript, because it runs on the machine's own Node before ours is installed.
import { existsSync, readFileSync } from 'node:fs';
import { npmInstall } from './lib/npm-install.js';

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

if (!isInstalled()) {
  console.log('Installing the dependencies. On a new machine this takes a minute or more.');
  npmInstall('npm ci');
}
