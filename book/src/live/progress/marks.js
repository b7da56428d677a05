// A sign for each state of a chapter or a check. They differ in shape, so that none depends on its colour.

import { element } from "../player/element.js";

/** @type {Record<string, [sign: string, tone: string, words?: string]>} */
const MARKS = {
  done: ["✓", "green"],
  "in progress": ["◐", "orange"],
  failing: ["✗", "red"],
  "does not compile": ["!", "red"],
  "not checked": ["?", "orange"],
  "not started": ["○", "plain"],
  waiting: ["↑", "orange", "waits for an earlier chapter"],
  checking: ["…", "plain"],
  ok: ["✓", "green", "passes"],
  FAIL: ["✗", "red", "fails"],
  todo: ["○", "plain", "waits for your code"],
};

/** @param {string} state */
export function markOf(state) {
  const [sign, tone, words = state] = MARKS[state] ?? MARKS["not checked"];
  return element("span", { class: `mark ${tone}`, role: "img", "aria-label": words, title: words }, sign);
}
