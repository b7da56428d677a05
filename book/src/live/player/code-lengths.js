// A field for the lengths of a complete code, such as "a=1 b=2 c=2". A byte may also be two hex digits.

const MOST_SYMBOLS = 16;
const LONGEST = 15;

/** @param {string} value */
const wordsOf = (value) => value.split(/\s+/).filter(Boolean);

/**
 * Returns each symbol's length, by ascending symbol, or nothing for an empty field.
 * @param {string} value
 */
export function lengthsIn(value) {
  /** @type {[number, number][]} */
  const pairs = wordsOf(value).map((word) => {
    const at = word.lastIndexOf("=");
    return [at === 1 ? word.charCodeAt(0) : parseInt(word.slice(0, at), 16), Number(word.slice(at + 1))];
  });
  return pairs.length > 0 ? new Map(pairs.sort(([a], [b]) => a - b)) : undefined;
}

/** @type {import("./figure.js").Field} */
export const lengthsField = {
  label: "Code lengths, as in a=1 b=2 c=2",
  rule: `Up to ${MOST_SYMBOLS} symbols. Leave it empty for the best code.`,
  problem(value) {
    const words = wordsOf(value);
    if (words.length > MOST_SYMBOLS)
      return `That is ${words.length} symbols, and this figure takes ${MOST_SYMBOLS} at most.`;
    const wrong = words.findIndex((word) => !/^([!-~]|[\da-f]{2})=([1-9]|1[0-5])$/.test(word));
    if (wrong >= 0) return `Entry ${wrong + 1} is not a symbol, an equals sign, and a length from 1 to ${LONGEST}.`;
    const lengths = [...(lengthsIn(value)?.values() ?? [])];
    const sum = lengths.reduce((sum, length) => sum + 2 ** -length, 0);
    return words.length === 0 || sum === 1 ? undefined : `The code must be complete, but its Kraft sum is ${sum}.`;
  },
};
