// Where the course and its built book are, and which live figures the book has.

import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** `npm run book` builds it. */
export const BOOK = path.join(ROOT, "target", "browser-book");

/** The name of each module in book/src/live/figures. */
export const FIGURES = readdirSync(path.join(ROOT, "book/src/live/figures")).map((file) => path.basename(file, ".js"));

/** Every page of the built book, as a path from its top. */
export const pages = () =>
  readdirSync(BOOK, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".html"))
    .map((file) => file.replaceAll(path.sep, "/"));

/**
 * Returns the chapter that shows a figure.
 * @param {string} figure
 */
export function chapterOf(figure) {
  const shows = (/** @type {string} */ page) =>
    readFileSync(path.join(BOOK, page), "utf8").includes(`data-live="${figure}"`);
  const chapter = pages().find((page) => page !== "print.html" && shows(page));
  if (!chapter) throw new Error(`no chapter includes figures/live-${figure}.md`);
  return chapter;
}
