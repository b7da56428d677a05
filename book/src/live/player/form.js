// The top of a live figure: its title, its fields and its examples.

import { button, element } from "./element.js";

/** @import { Example, Figure } from "./figure.js" */

let fieldCount = 0;

export class Form {
  /**
   * @param {Figure} figure
   * @param {(step: number) => void} onChange Hears which step to show for the new values.
   */
  constructor(figure, onChange) {
    this.onChange = onChange;
    this.fields = figure.fields.map((field) => {
      const id = `live-field-${++fieldCount}`;
      const input = element("input", {
        id,
        type: "text",
        autocapitalize: "off",
        autocomplete: "off",
        autocorrect: "off",
        spellcheck: "false",
        "aria-describedby": `${id}-rule`,
      });
      // Someone who types wants to see where it leads, so show the last step.
      input.addEventListener("input", () => onChange(Infinity));
      const label = element("label", { for: id }, field.label);
      const rule = element("span", { id: `${id}-rule`, class: "rule" }, field.rule);
      return { ...field, input, row: element("div", { class: "field" }, label, rule, input) };
    });
    const examples = figure.examples.map((example) => button(example.label, () => this.fill(example)));
    this.element = element(
      "div",
      { class: "form" },
      element("p", { class: "title" }, figure.title),
      ...this.fields.map(({ row }) => row),
      element("div", { class: "examples", role: "group", "aria-label": "Examples" }, "Try:", ...examples),
    );
  }

  get values() {
    return this.fields.map(({ input }) => input.value);
  }

  /** @param {Example} example */
  fill({ values, step = 0 }) {
    const filled = Array.isArray(values) ? values : values(this.values);
    this.fields.forEach(({ input }, index) => (input.value = filled[index] ?? ""));
    this.onChange(step);
  }

  /** Marks each field whose value is refused, and returns the first reason. */
  check() {
    const problems = this.fields.map(({ input, problem }) => problem(input.value));
    this.fields.forEach(({ input }, index) => (input.ariaInvalid = String(Boolean(problems[index]))));
    return problems.find(Boolean);
  }
}
