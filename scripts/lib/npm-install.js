// Plain JavaScript, because it runs on the machine's own Node before ours is installed.
import { spawnSync } from 'node:child_process';

const DROPPED = /\bcode (ECONN\w+|ETIMEDOUT|E\w+TIMEOUT|ERR_SOCKET_TIMEOUT|EPIPE|EAI_AGAIN|E429|E5\d\d)\b/;
const STALE = /\bcode ETARGET\b/;
const ATTEMPTS = 5;

/**
 * Runs `npm ci` or `npm install`, and again if the network let it down. npm retries a request that
 * gets no answer, but gives up when an answer breaks off halfway. Each attempt keeps what the last
 * one downloaded.
 *
 * @param {string} command
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 * @returns {void}
 */
export function npmInstall(command, options = {}) {
  let cache = '--prefer-offline';
  for (let attempt = 1; ; attempt++) {
    const { status, stdout, stderr } = spawnSync(`${command} --include=dev --no-audit --no-fund ${cache}`, {
      ...options,
      shell: true,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    if (status === 0) return;

    // A cached list of versions may be older than the version that is wanted.
    const isStale = STALE.test(stderr) && cache === '--prefer-offline';
    const reason = isStale ? 'an outdated cache' : DROPPED.exec(stderr)?.[1];
    if (!reason || attempt === ATTEMPTS) throw new Error(`\`${command}\` failed:\n${stdout}${stderr}`);
    if (isStale) cache = '--prefer-online';
    console.log(`\`${command}\` stopped on ${reason}. Attempt ${attempt + 1} of ${ATTEMPTS}…`);
  }
}
