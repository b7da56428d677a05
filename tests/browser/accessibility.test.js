// The figures can be read aloud, and can be read in each of mdBook's themes.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import axe from "axe-core";

import { FIGURES } from "./support/book.js";
import { PHONE, openBook, visit } from "./support/browser.js";

const book = await openBook();
after(book.close);
const { page } = await book.newTab({ viewport: PHONE });

async function violations() {
  await page.evaluate(axe.source);
  /** @type {axe.AxeResults} */
  const results = await page.evaluate("axe.run('.player')");
  return results.violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html.slice(0, 200)}`));
}

/** Runs in the page. Returns the contrast of each tone's ink with the page, as WCAG defines it. */
function contrasts() {
  const pixel = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const text = document.querySelector(".stage text");
  if (!pixel || !text) throw new Error("there is no picture");
  /** @param {string} colour */
  const luminance = (colour) => {
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
    const channels = [...pixel.getImageData(0, 0, 1, 1).data].map((value) => value / 255);
    const [red, green, blue] = channels.map((value) =>
      value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const paper = luminance(getComputedStyle(document.documentElement).backgroundColor);
  return ["plain", "muted", "blue", "orange", "green", "red"].map((tone) => {
    text.setAttribute("class", tone);
    const ink = luminance(getComputedStyle(text).fill);
    return { tone, ratio: Math.max(ink / paper, paper / ink) };
  });
}

for (const figure of FIGURES) {
  test(`${figure} breaks no rule of axe, and says what its pictures show`, async () => {
    const player = await visit(page, figure);
    await player
      .getByRole("textbox")
      .first()
      .fill(figure === "heap" ? "3 1 2" : "the quick brown fox jumps");
    assert.deepEqual(await violations(), []);
    const spoken = await player.locator(".stage").ariaSnapshot();
    assert.match(spoken, /img "The .{12,}/);
  });
}

for (const theme of ["light", "rust", "coal", "navy", "ayu"]) {
  test(`controls and tones stand out in the ${theme} theme`, async () => {
    await page.goto("index.html");
    await page.evaluate((name) => localStorage.setItem("mdbook-theme", name), theme);
    await visit(page, "merging");
    assert.equal(await page.locator(`html.${theme}`).count(), 1);
    assert.deepEqual(await violations(), []);
    assert.deepEqual(
      (await page.evaluate(contrasts)).filter(({ ratio }) => ratio < 4.5),
      [],
    );
  });
}
