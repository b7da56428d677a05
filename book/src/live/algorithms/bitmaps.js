// The bitmaps of a coded block, as in chapter 15.

import { countsOf } from "./huffman.js";
import { canonicalCodes, limitedLengths } from "./lengths.js";

const MAX_CODE_LENGTH = 15;

/**
 * @typedef {object} Node
 * @property {string} path The way from the root.
 * @property {number[]} symbols Its leaves, from left to right.
 * @property {number[]} positions Its list, as indices into the message.
 * @property {number} width The bits in each value: 0 for a leaf.
 * @property {number[]} values One for each byte of the list.
 * @property {number[]} bytes The values, packed.
 * @property {Node[]} children Only a fork has them.
 */

/**
 * Splits `message` by the `given` code, or else by its best. With fewer than two symbols it has no best.
 * @param {number[]} message
 * @param {Map<number, number>} [given] The lengths of a complete code, by ascending symbol.
 * @returns {{ lengths: Map<number, number>, root: Node } | undefined}
 */
export function split(message, given) {
  const counts = countsOf(message);
  if (!given && counts.length < 2) return undefined;
  const lengths = given ?? limitedLengths(counts, MAX_CODE_LENGTH);
  const codes = canonicalCodes(lengths);

  /** @type {(path: string) => Node} */
  const nodeAt = (path) => {
    const leaves = codes.filter(({ code }) => code.startsWith(path));
    const symbols = leaves.map(({ symbol }) => symbol);
    const isFlat = leaves.every(({ code }) => code.length === leaves[0].code.length);
    const width = isFlat ? leaves[0].code.length - path.length : 1;
    const positions = [...message.keys()].filter((position) => symbols.includes(message[position]));
    const values = positions.map((position) => {
      const leaf = symbols.indexOf(message[position]);
      return isFlat ? leaf : Number(leaves[leaf].code[path.length]);
    });
    const children = isFlat ? [] : [nodeAt(`${path}0`), nodeAt(`${path}1`)];
    return { path, symbols, positions, width, values, bytes: pack(values, width), children };
  };
  return { lengths, root: nodeAt("") };
}

/**
 * Returns `node` and all below it, in the order that they are stored.
 * @param {Node} node
 * @returns {Node[]}
 */
export const inOrder = (node) => [node, ...node.children.flatMap(inOrder)];

/**
 * Returns, for each value of a fork, the index that it takes from its child's list.
 * @param {Node} fork
 */
export function sources({ values }) {
  const taken = [0, 0];
  return values.map((side) => taken[side]++);
}

/**
 * @param {number[]} values
 * @param {number} width
 */
function pack(values, width) {
  /** @type {number[]} */
  const bytes = Array(Math.ceil((values.length * width) / 8)).fill(0);
  for (let bit = 0; bit < values.length * width; bit++) {
    bytes[bit >> 3] |= ((values[Math.floor(bit / width)] >> (bit % width)) & 1) << (bit % 8);
  }
  return bytes;
}
