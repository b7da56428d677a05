// `npm run stills`: rewrites book/src/figures/live-*.md.

import { writeFileSync } from "node:fs";

import { FIGURES } from "./support/book.js";
import { openBook } from "./support/browser.js";
import { drawStill, stillFile } from "./support/stills.js";

const book = await openBook();
try {
  const { page } = await book.newTab();
  await page.goto("index.html");
  for (const figure of FIGURES) writeFileSync(stillFile(figure), await drawStill(page, figure));
} finally {
  await book.close();
}
