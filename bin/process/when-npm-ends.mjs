// Plain JavaScript, since the launcher needs it before any dependency is installed.
const PARENT_CHECK_MS = 1000;

/**
 * npm runs a script through a shell, which dies of a signal without passing it on. So under npm,
 * this calls `stop` each second once that shell is gone.
 *
 * @param {() => void} stop
 * @returns {void}
 */
export function whenNpmEnds(stop) {
  if (process.env.npm_lifecycle_event === undefined) return;
  const parent = process.ppid;
  setInterval(() => {
    if (process.ppid !== parent) stop();
  }, PARENT_CHECK_MS).unref();
}
