// Types into a live figure, and reads back what it shows.

/**
 * @typedef {object} Reading
 * @property {string} sentence
 * @property {Record<string, string[] | undefined>} parts The texts in the pictures, by what they show.
 * @property {string[]} chosen The texts in the shapes that are drawn bold.
 * @property {string[]} faults Whatever is drawn outside its picture, or is not a number where one belongs.
 */

/**
 * Fills the fields with each of `inputs` in turn, and reads the steps. It all happens in the page, for speed.
 * @param {import("playwright-core").Locator} player
 * @param {string[][]} inputs
 * @param {number} most If there are more steps, it reads this many, evenly spread from the first to the last.
 * @returns {Promise<Reading[][]>}
 */
export const readSteps = (player, inputs, most) =>
  player.evaluate(
    (element, { inputs, most }) => {
      const fields = [...element.querySelectorAll("input")];
      const slider = fields[fields.length - 1];

      /** @param {SVGSVGElement} svg */
      function faultsOf(svg) {
        const [box, room] = [svg.getBBox(), svg.viewBox.baseVal];
        const fits =
          box.x >= -1 && box.y >= -1 && box.x + box.width <= room.width + 1 && box.y + box.height <= room.height + 1;
        return fits && !/NaN|undefined|Infinity/.test(svg.outerHTML) ? [] : [String(svg.ariaLabel)];
      }

      function read() {
        /** @type {Reading["parts"]} */
        const parts = {};
        for (const text of element.querySelectorAll("[data-part]")) {
          (parts[String(text.getAttribute("data-part"))] ??= []).push(String(text.textContent));
        }
        return {
          sentence: String(element.querySelector(".sentence")?.textContent),
          parts,
          chosen: [...element.querySelectorAll("text.chosen")].map((text) => String(text.textContent)),
          faults: [...element.querySelectorAll("svg")].flatMap(faultsOf),
        };
      }

      return inputs.map((values) => {
        values.forEach((value, index) => (fields[index].value = value));
        fields[0].dispatchEvent(new Event("input"));
        const last = Number(slider.max);
        const count = Math.min(last + 1, most);
        return Array.from({ length: count }, (_, index) => {
          slider.valueAsNumber = Math.round((index * last) / Math.max(1, count - 1));
          slider.dispatchEvent(new Event("input"));
          return read();
        });
      });
    },
    { inputs, most },
  );
