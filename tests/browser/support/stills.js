// Draws each live figure's still, with the figure's own code.

import path from "node:path";

import { ROOT } from "./book.js";

/** @param {string} figure */
export const stillFile = (figure) => path.join(ROOT, "book/src/figures", `live-${figure}.md`);

const WIDTH = 480;

const NOTE =
  "This is one step of a figure that you can play with. Run <code>cargo workbook</code>, " +
  "and open the address that it prints in a browser that runs scripts.";

/**
 * Returns what a chapter includes to show a figure.
 * @param {import("playwright-core").Page} page Any page at the top of the book.
 * @param {string} name
 */
export async function drawStill(page, name) {
  const still = await page.evaluate(
    async ({ name, width }) => {
      const load = (/** @type {string} */ module) => import(new URL(`live/${module}.js`, location.href).href);
      /** @type {{ figure: import("../../../book/src/live/player/figure.js").Figure }} */
      const { figure } = await load(`figures/${name}`);
      /** @type {import("../../../book/src/live/drawing/svg.js")} */
      const { toSvg } = await load("drawing/svg");
      const step = figure.steps(/** @type {string[]} */ (figure.examples[0].values))[figure.still.step];
      const caption = document.createElement("figcaption");
      caption.append(`${figure.still.caption} ${step.sentence}`);
      return { pictures: step.draw(width).map((canvas) => toSvg(canvas).outerHTML), caption: caption.outerHTML };
    },
    { name, width: WIDTH },
  );
  const pictures = still.pictures
    .join("\n")
    .replace(/ data-\w+="[^"]*"/g, "")
    .replace(/><(?!\/)/g, ">\n<");
  const parts = [`<div class="still">`, pictures, "</div>", still.caption, `<p class="still-note">${NOTE}</p>`];
  return `<figure data-live="${name}">\n${parts.join("\n")}\n</figure>\n`;
}
