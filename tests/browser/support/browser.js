// Opens the book in Chromium, and notes all that goes wrong there.

import { existsSync } from "node:fs";
import path from "node:path";

import { chromium } from "playwright-core";

import { chapterOf } from "./book.js";
import { serveBook } from "./server.js";

/** @import { BrowserContextOptions, Page } from "playwright-core" */

export const PHONE = { width: 360, height: 740 };

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to the path of the program.");
  return found;
}

/** @param {string} [watcher] The address of a watcher that serves the book. */
export async function openBook(watcher) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // No name resolves, so a page that asks another host is noted and reaches nothing.
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const server = watcher ? { url: watcher, close() {} } : await serveBook();
  const origin = `${new URL(server.url).origin}/`;

  /**
   * Opens a tab. `problems` fills with its errors and its requests to other hosts.
   * @param {BrowserContextOptions} [options]
   */
  async function newTab(options) {
    const page = await browser.newPage({ baseURL: server.url, reducedMotion: "reduce", ...options });
    page.setDefaultTimeout(15_000);
    /** @type {string[]} */
    const problems = [];
    const note = (/** @type {string} */ problem) => problems.push(`${page.url()}: ${problem}`);
    page.on("pageerror", (error) => note(String(error.stack)));
    page.on(
      "console",
      (message) => message.type() === "error" && note(`${message.text()} (${message.location().url})`),
    );
    page.on("request", (request) => {
      if (![origin, "file:", "data:"].some((start) => request.url().startsWith(start)))
        note(`asked for ${request.url()}`);
    });
    await page.addInitScript(() => (window.print = () => {}));
    return { page, problems };
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { url: server.url, newTab, close };
}

/**
 * Goes to a figure's chapter, and returns its player.
 * @param {Page} page
 * @param {string} figure
 */
export async function visit(page, figure) {
  await page.goto(chapterOf(figure));
  const player = page.locator(`[data-live="${figure}"] .player`);
  await player.waitFor();
  return player;
}

/**
 * Waits for the fonts, and for every figure to come to life.
 * @param {Page} page
 */
export async function settle(page) {
  await page.waitForFunction(
    () => document.fonts.status === "loaded" && !document.querySelector("[data-live]:not(:has(.player))"),
  );
}
