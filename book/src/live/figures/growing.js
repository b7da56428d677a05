// The welcome page: chapter 2's tree, growing by itself, in words that need no chapter.

import { textField } from "../player/figure.js";
import { bytesOf, counted } from "../words.js";
import { figure as merging } from "./merging.js";
import { codesOf, countsOf, queuesOf } from "../algorithms/huffman.js";

/** @type {import("../player/figure.js").Figure} */
export const figure = {
  title: "Type anything, and watch its tree grow",
  fields: [textField("Your text", 80)],
  examples: [
    { label: "abracadabra", values: ["abracadabra"] },
    { label: "mississippi river", values: ["mississippi river"] },
    { label: "A whole sentence", values: ["this is an example of a huffman tree"] },
  ],
  plays: true,
  still: { step: 5, caption: "The Huffman tree for “abracadabra”." },
  steps([text]) {
    const steps = merging.steps([text]);
    return steps.map(({ draw }, index) => ({
      sentence: index < steps.length - 1 ? explain(index, steps.length - 2) : conclude(bytesOf(text)),
      draw(width) {
        const [tree, , sizes] = draw(width);
        return [tree, sizes];
      },
    }));
  },
};

/**
 * @param {number} joins
 * @param {number} all
 */
function explain(joins, all) {
  if (joins === 0) return "Each character starts alone. Its number says how often it occurs.";
  return `Join the two with the lowest numbers, and add the numbers up. This is join ${joins} of ${all}.`;
}

/** @param {number[]} message */
function conclude(message) {
  if (message.length === 0) return "Type something, such as your name.";
  const codes = codesOf(queuesOf(countsOf(message)).at(-1)?.at(0));
  const bits = message.reduce((sum, byte) => sum + (codes.get(byte)?.length ?? 0), 0);
  const how =
    codes.size === 1
      ? "A lone character gets the code 0"
      : "The way down to a character is its code, so the common ones get short codes";
  return `${how}. The text takes ${counted(bits, "bit")} in place of ${8 * message.length}.`;
}
