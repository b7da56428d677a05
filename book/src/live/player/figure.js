// What a figure gives the player.

import { bytesOf } from "../words.js";

/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {Field[]} fields
 * @property {Example[]} examples The figure opens on the first.
 * @property {{ step: number, caption: string }} still The step of the first example that is printed.
 * @property {(values: string[]) => Step[]} steps At least one step, for any values that the fields accept.
 * @property {(values: string[]) => string[]} [complete] Fills the later fields, where a failed check gives only the first.
 * @property {boolean} [plays] Whether it goes through its steps by itself.
 *
 * @typedef {object} Field
 * @property {string} label
 * @property {string} rule States the limit.
 * @property {(value: string) => string | undefined} problem Says why a value is refused.
 *
 * @typedef {object} Example
 * @property {string} label
 * @property {string[] | ((current: string[]) => string[])} values One for each field.
 * @property {number} [step] Where to start, if not at the beginning.
 *
 * @typedef {object} Step
 * @property {string} sentence What just happened, and why.
 * @property {(width: number) => import("../drawing/canvas.js").Canvas[]} draw Pictures, from the top down.
 */

/**
 * A field for any text of up to `limit` bytes.
 * @param {string} label
 * @param {number} limit
 * @returns {Field}
 */
export function textField(label, limit) {
  return {
    label,
    rule: `Up to ${limit} bytes. Those beyond ASCII show in hex.`,
    problem(value) {
      const size = bytesOf(value).length;
      return size > limit ? `That text is ${size} bytes long, and this figure takes ${limit} at most.` : undefined;
    },
  };
}
