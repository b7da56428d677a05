// Chapter 15: splitting a block into bitmaps, and merging it back.

import { inOrder, sources, split } from "../algorithms/bitmaps.js";
import { Canvas } from "../drawing/canvas.js";
import { Tape } from "../drawing/tape.js";
import { lengthsField, lengthsIn } from "../player/code-lengths.js";
import { textField } from "../player/figure.js";
import { bytesOf, counted, glyph, hex, listed, named, quoted } from "../words.js";

/** @import { Node } from "../algorithms/bitmaps.js" */
/** @import { Point, Tone } from "../drawing/canvas.js" */
/** @import { Cell } from "../drawing/tape.js" */

/**
 * @typedef {object} Moment
 * @property {string} sentence
 * @property {Map<Node, number>} known How many bytes of each node's list are known.
 * @property {Node[]} written The nodes whose bitmaps exist.
 * @property {Node} [node] The node at work.
 * @property {number} [merged] The index in its list of the byte that was just merged.
 */

/** @type {import("../player/figure.js").Figure} */
export const figure = {
  title: "Splitting into bitmaps, and merging back",
  fields: [textField("Your block", 28), lengthsField],
  examples: [
    { label: "abracadabra", values: ["abracadabra"] },
    { label: "Three forks", values: ["abacabadabacabae"] },
    { label: "A flat root", values: ["gattacacg"] },
    { label: "Another code", values: ["abba", "a=2 b=1 c=2"] },
  ],
  still: { step: 12, caption: "Merging “abracadabra” back from its bitmaps." },
  steps([text, typedLengths = ""]) {
    const [message, lengths] = [bytesOf(text), lengthsIn(typedLengths)];
    const stranger = lengths && message.find((byte) => !lengths.has(byte));
    const root = stranger === undefined ? split(message, lengths)?.root : undefined;
    if (!root) {
      const sentence =
        stranger === undefined
          ? "A complete code needs two symbols or more, so this block has no bitmaps. Add a different letter."
          : `The block has ${named(stranger)}, but the code gives it no length.`;
      /** @type {Cell[]} */
      const cells = message.map((byte) => ({ text: glyph(byte), tone: "plain", part: "list-" }));
      return [{ sentence, draw: (width) => [new Tape(width, "The block", listed(message.map(named)), cells)] }];
    }
    return [...splitting(root, message), ...merging(root, message)].map((moment) => ({
      sentence: moment.sentence,
      draw: (width) => [lists(width, root, message, moment), payload(width, root, moment)],
    }));
  },
};

/** @param {Node} node */
const nameOf = ({ path }) => (path ? `Node ${path}` : "The root");

/** @type {(node: Node, room: number) => string} */
const labelOf = ({ path }, room) => (!path ? "root" : room >= 32 + 8 * path.length ? `node ${path}` : path);

/** @param {Node} root */
const withBitmaps = (root) => inOrder(root).filter(({ width }) => width > 0);

/**
 * @param {Node} root
 * @param {number[]} message
 * @returns {Generator<Moment>}
 */
function* splitting(root, message) {
  const known = new Map([[root, message.length]]);
  yield {
    sentence: "Writing starts at the root, whose list is the whole block.",
    known: new Map(known),
    written: [],
  };
  const nodes = withBitmaps(root);
  for (const [index, node] of nodes.entries()) {
    for (const child of node.children) known.set(child, child.positions.length);
    const [left, right] = node.children.map(({ positions }) => positions.length);
    const sentence =
      node.children.length > 0
        ? `${nameOf(node)} is a fork. It writes 0 for each byte that goes left, and 1 for each that goes right. That splits its list into ${left} and ${right}, each still in order.`
        : `${nameOf(node)} is flat: its ${node.symbols.length} leaves are all ${counted(node.width, "level")} down. So it writes the number of each byte’s leaf, in ${counted(node.width, "bit")}, and splits no further.`;
    yield { sentence, known: new Map(known), written: nodes.slice(0, index + 1), node };
  }
}

/**
 * @param {Node} root
 * @param {number[]} message
 * @returns {Generator<Moment>}
 */
function* merging(root, message) {
  /** @type {Map<Node, number>} */
  const known = new Map();
  /** @type {(sentence: string, node?: Node, merged?: number) => Moment} */
  const moment = (sentence, node, merged) => ({
    sentence,
    known: new Map(known),
    written: withBitmaps(root),
    node,
    merged,
  });

  /** @type {(node: Node) => Generator<Moment>} */
  function* read(node) {
    const size = node.positions.length;
    if (node.children.length === 0) {
      known.set(node, size);
      const key = node.symbols.slice(0, 4).map((symbol, value) => `${value} is ${named(symbol)}`);
      const sentence =
        node.width === 0
          ? `${nameOf(node)} is the leaf ${named(node.symbols[0])}, and needs no bitmap. Its list is that byte, ${counted(size, "time")}.`
          : `${nameOf(node)} is flat, so each value names a leaf: ${listed(key)}${node.symbols.length > 4 ? ", and so on" : ""}. That gives its whole list.`;
      yield moment(sentence, node);
      return;
    }
    const [zeros, ones] = node.children.map(({ positions }) => positions.length);
    yield moment(
      `${nameOf(node)} is a fork, with ${counted(zeros, "zero")} and ${counted(ones, "one")} in its bitmap. Those are the sizes of its children’s lists, which must be read first.`,
      node,
    );
    for (const child of node.children) yield* read(child);
    for (const [index, side] of node.values.entries()) {
      known.set(node, index + 1);
      const byte = named(message[node.positions[index]]);
      yield moment(
        `${nameOf(node)} merges. Bit ${index + 1} of ${size} is ${side}, so it takes the next byte of the ${side ? "right" : "left"} list, ${byte}.`,
        node,
        index,
      );
    }
  }

  yield moment(
    "Now to read it back. The lists are gone: a reader has only the code, the size of the block and the bitmaps.",
  );
  yield* read(root);
  yield moment(`The root’s list is the block again: ${quoted(message)}. No step had to find where a code ends.`);
}

const LEVEL = 96;
const GAP = 10;

/** @type {Tone[]} The colours of the left child and the right. */
const SIDES = ["blue", "green"];

/**
 * Puts each node's children side by side under it.
 * @param {number} width
 * @param {Node} root
 */
function layOut(width, root) {
  const ends = inOrder(root).filter(({ children }) => children.length === 0);
  const pitch = Math.max(20, Math.min(32, (width - 4 - GAP * ends.length) / root.positions.length));
  /** @type {(node: Node) => number} */
  const spanOf = ({ children, positions }) =>
    children.length > 0 ? spanOf(children[0]) + GAP + spanOf(children[1]) : Math.max(40, positions.length * pitch);
  const size = Math.max(width, spanOf(root) + 4);

  /** @type {Map<Node, Point>} */
  const centres = new Map();
  /** @type {(node: Node, left: number) => void} */
  const arrange = (node, left) => {
    centres.set(node, [left + spanOf(node) / 2, 34 + LEVEL * node.path.length]);
    node.children.forEach((child, side) => arrange(child, left + side * (spanOf(node.children[0]) + GAP)));
  };
  arrange(root, (size - spanOf(root)) / 2);

  /** @type {(node: Node, down: number, index?: number) => Point} Under a byte of the node's list, or under its middle. */
  const place = (node, down, index) => {
    const [x, y] = centres.get(node) ?? [0, 0];
    return [index === undefined ? x : x + (index - (node.positions.length - 1) / 2) * pitch, y + down];
  };
  return { size, height: LEVEL * Math.max(...ends.map(({ path }) => path.length)) + 72, pitch, spanOf, place };
}

/**
 * The colour of one byte of a node's list.
 * @param {Node} node
 * @param {number} index
 * @param {Moment} moment
 * @returns {Tone}
 */
function toneOfByte(node, index, { node: active, merged }) {
  if (!active) return "plain";
  if (node === active) return node.children.length === 0 || index === merged ? "orange" : SIDES[node.values[index]];
  const side = active.children.indexOf(node);
  if (side < 0) return "plain";
  if (merged === undefined || node.positions[index] > active.positions[merged]) return SIDES[side];
  return node.positions[index] === active.positions[merged] ? "orange" : "muted";
}

/**
 * Each node's list, with its values under it and its children under those.
 * @param {number} width
 * @param {Node} root
 * @param {number[]} message
 * @param {Moment} moment
 */
function lists(width, root, message, moment) {
  const { known, written, node: active, merged } = moment;
  const { size, height, pitch, spanOf, place } = layOut(width, root);
  const words = inOrder(root).map((node) => {
    const list = listed(node.positions.slice(0, known.get(node) ?? 0).map((position) => named(message[position])));
    return `${nameOf(node)} holds ${list}${written.includes(node) ? `, with the values ${node.values.join(" ")}` : ""}.`;
  });
  const canvas = new Canvas(size, height, words.join(" "));

  if (active) canvas.focus = place(active, 0, merged)[0];
  if (active && merged !== undefined) {
    const from = place(active.children[active.values[merged]], -16, sources(active)[merged]);
    canvas.arrow(from, place(active, 36, merged), "orange");
  }
  for (const node of inOrder(root)) {
    for (const child of node.children) canvas.line([place(node, 38), place(child, -34)], "muted");
    const label = labelOf(node, spanOf(node));
    canvas.label(place(node, -24), label, node === active ? "orange" : "muted", { style: "middle halo" });

    node.positions.forEach((position, index) => {
      const tone = toneOfByte(node, index, moment);
      const style = merged !== undefined && tone === "orange" ? "chosen" : undefined;
      const [at, options] = [place(node, 0, index), { key: `${node.path} ${index}`, part: `list-${node.path}`, style }];
      if (index < (known.get(node) ?? 0)) canvas.cell(at, pitch - 2, glyph(message[position]), tone, options);
      else canvas.cell(at, pitch - 2, "", "muted");
      if (!written.includes(node)) return;
      const ink = node === active ? tone : "plain";
      canvas.code(place(node, 26, index), node.values[index], ink, { part: `value-${node.path}` });
    });
  }
  return canvas;
}

/**
 * @param {number} width
 * @param {Node} root
 * @param {Moment} moment
 */
function payload(width, root, { written, node: active }) {
  const nodes = withBitmaps(root);
  /** @type {(node: Node) => Tone} */
  const toneOf = (node) => (!written.includes(node) ? "muted" : node === active ? "orange" : "plain");
  const cells = nodes.flatMap((node) =>
    node.bytes.map((byte) => ({ text: written.includes(node) ? hex(byte) : "", tone: toneOf(node), part: "byte" })),
  );
  const contents = listed(written.flatMap(({ bytes }) => bytes.map(hex)));
  const tape = new Tape(width, "The bitmaps as bytes, lowest bit first", contents, cells, {
    cellWidth: 36,
    brackets: true,
  });
  let start = 0;
  for (const node of written) {
    tape.span(start, start + node.bytes.length, labelOf(node, node.bytes.length * tape.cellWidth), toneOf(node));
    start += node.bytes.length;
  }
  return tape;
}
