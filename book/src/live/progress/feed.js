// Asks the watcher for the learner's progress. It answers when something changes.

/**
 * @typedef {object} Progress As src/bin/workbook/watch/page.rs writes it.
 * @property {string} version
 * @property {string | null} next The folder of the chapter to go on with.
 * @property {string} totals
 * @property {Chapter[]} chapters
 *
 * @typedef {object} Chapter
 * @property {string} folder
 * @property {string} name
 * @property {string} file
 * @property {string} news What a check that is still running has to say.
 * @property {Verdict | null} verdict There is none while the chapter is being checked.
 *
 * @typedef {object} Verdict
 * @property {string} state
 * @property {string} score
 * @property {{ name: string, status: "ok" | "FAIL" | "todo" }[]} checks
 * @property {string} failure
 * @property {{ title: string, anchor: string } | null} section
 * @property {string[]} figureFields
 * @property {string} remarks Notes, and the compiler's warnings.
 * @property {{ topic: string, steps: string[] } | null} hint
 */

/** The watcher answers within 4 seconds even if nothing changes. */
const PATIENCE_MS = 8000;
const RETRY_MS = 1000;

/**
 * Goes on for ever.
 * @param {(progress: Progress) => void} onProgress
 * @param {() => void} onGone
 */
export async function listen(onProgress, onGone) {
  let [version, failures] = ["", 0];
  for (;;) {
    // A browser has only six connections for all its tabs, so a hidden one keeps none.
    while (document.hidden)
      await new Promise((wake) => document.addEventListener("visibilitychange", wake, { once: true }));
    const progress = await ask(version).catch(() => undefined);
    if (progress) {
      if (progress.version !== version) onProgress(progress);
      [version, failures] = [progress.version, 0];
      continue;
    }
    version = "";
    // One failure may only be a connection that had to make way.
    if (++failures < 2) continue;
    onGone();
    await new Promise((wake) => setTimeout(wake, RETRY_MS));
  }
}

/**
 * @param {string} seen
 * @returns {Promise<Progress>}
 */
async function ask(seen) {
  const response = await fetch(`/progress.json?${seen}`, {
    cache: "no-store",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  return response.json();
}
