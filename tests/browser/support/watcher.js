// A fresh workbook, with `workbook` watching it in a terminal that tmux provides.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

import { ROOT } from "./book.js";

const DIR = path.join(ROOT, "target", "browser-learner");
const PROGRAM = path.join(ROOT, "target", "debug", "workbook");

/** `npm run book` has built the program. */
export function newWorkbook() {
  rmSync(DIR, { recursive: true, force: true });
  execFileSync(PROGRAM, ["init", DIR]);
  const sockets = mkdtempSync(path.join(tmpdir(), "watcher-"));
  const env = { ...process.env, CARGO_TARGET_DIR: `${DIR}-builds` };
  const tmux = (/** @type {string[]} */ ...args) =>
    spawnSync("tmux", ["-S", path.join(sockets, "socket"), ...args], { env, encoding: "utf8" }).stdout;

  /**
   * Returns the book's address.
   * @param {string} port
   */
  async function watch(port = "0") {
    tmux("new-session", "-d", "-x", "100", "-y", "50", "-c", DIR, PROGRAM, "--port", port);
    for (let tries = 0; tries < 600; tries++) {
      const address = tmux("capture-pane", "-p").match(/http:\/\/[^/]+\//);
      if (address) return address[0];
      await setTimeout(100);
    }
    throw new Error("the watcher did not start");
  }

  /**
   * Saves the model solution as the answer, with `old` replaced.
   * @param {string} folder
   */
  function save(folder, old = "", replacement = "") {
    const solution = readFileSync(path.join(DIR, "solutions", folder, "src/lib.rs"), "utf8");
    if (!solution.includes(old)) throw new Error(`the solution of ${folder} has no ${old}`);
    writeFileSync(path.join(DIR, "exercises", folder, "src/lib.rs"), solution.replace(old, replacement));
  }

  function close() {
    tmux("kill-server");
    rmSync(sockets, { recursive: true });
  }
  return { watch, save, screen: () => tmux("capture-pane", "-p"), quit: () => tmux("send-keys", "q"), close };
}
