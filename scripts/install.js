// Plain JavaScript, because it runs on the machine's own Node before ours is installed.
import { existsSync, readFileSync } from 'node:fs';
import { npmInstall } from './lib/npm-install.js';

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  // Our Node comes last, so an install that was broken off lacks it.
  if (!existsSync(record) || !existsSync('node_modules/.bin/node')) return false;
  const [wanted, present] = ['package-lock.json', record].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.log('Installing the dependencies. On a new machine this takes a minute or more.');
  // In two steps, which run the dependencies' scripts but not our `prepare`: no test or story needs that build.
  npmInstall('npm ci --ignore-scripts');
  npmInstall('npm rebuild');
}
