// Where a figure cannot run, its still shows.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { BOOK, FIGURES, chapterOf } from "./support/book.js";
import { openBook, settle } from "./support/browser.js";
import { drawStill, stillFile } from "./support/stills.js";

const book = await openBook();
after(book.close);

/**
 * Counts the players, stills and notes that can be seen.
 * @param {import("playwright-core").Page} page
 */
async function visible(page) {
  const count = (/** @type {string} */ part) => page.locator(`[data-live] ${part}:visible`).count();
  return { players: await count(".player"), stills: await count(".still"), notes: await count(".still-note") };
}

test("the stills are up to date", async () => {
  const { page } = await book.newTab();
  await page.goto("index.html");
  for (const figure of FIGURES) {
    const isFresh = readFileSync(stillFile(figure), "utf8") === (await drawStill(page, figure));
    assert.ok(isFresh, `${stillFile(figure)} is stale. In tests/browser, run: npm run stills`);
  }
});

test("the whole book's page has every figure live on screen, and still on paper", async () => {
  const { page, problems } = await book.newTab();
  await page.goto("print.html");
  await settle(page);
  assert.deepEqual(await visible(page), { players: FIGURES.length, stills: 0, notes: 0 });
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await visible(page), { players: 0, stills: FIGURES.length, notes: 0 });
  assert.deepEqual(problems, []);
});

test("without scripts there is a still, and a note", async () => {
  const { page } = await book.newTab({ javaScriptEnabled: false });
  await page.goto(chapterOf("heap"));
  assert.deepEqual(await visible(page), { players: 0, stills: 1, notes: 1 });
});

test("from a file there is a still, a note, and no error", async () => {
  const { page, problems } = await book.newTab();
  for (const figure of FIGURES) {
    await page.goto(pathToFileURL(path.join(BOOK, chapterOf(figure))).href);
    assert.deepEqual(await visible(page), { players: 0, stills: 1, notes: 1 });
    assert.match(await page.locator(".still-note").innerText(), /cargo workbook/);
  }
  assert.deepEqual(problems, []);
});

test("a page in a sub-folder finds the figures' scripts", async () => {
  const { page, problems } = await book.newTab();
  await page.route("**/appendix/blocks-format.html", (route) => {
    const html = readFileSync(path.join(BOOK, "appendix/blocks-format.html"), "utf8");
    return route.fulfill({
      contentType: "text/html",
      body: html.replace("<main>", `<main><figure data-live="heap"></figure>`),
    });
  });
  await page.goto("appendix/blocks-format.html");
  await page.locator(".player").waitFor();
  assert.deepEqual(problems, []);
});
