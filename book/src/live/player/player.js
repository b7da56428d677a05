// Steps through a figure, by buttons, slider and keys.

import { Stage } from "../drawing/stage.js";
import { button, element } from "./element.js";
import { Form } from "./form.js";

/** @import { Figure, Step } from "./figure.js" */

/** A figure that plays by itself takes no longer than this, however many steps it has. */
const PLAYING_MS = 4500;

/** @type {Player[]} */
const players = [];

/**
 * Returns a player on this page that can show a check's input.
 * @param {string[]} fields
 */
export const playerFor = (fields) => players.find((player) => player.valuesFor(fields));

/**
 * Adds the live `figure` to `host`. The style sheet then hides the still.
 * @param {Element} host
 * @param {Figure} figure
 */
export function mount(host, figure) {
  const player = new Player(figure);
  host.append(player.element);
  player.form.fill(figure.examples[0]);
  // Only now, so that a screen reader does not read every figure out as the page loads.
  player.sentence.setAttribute("role", "status");
  players.push(player);
  document.dispatchEvent(new Event("figure-ready"));
}

class Player {
  /** @type {Step[]} */
  steps = [];
  index = 0;
  /** @type {ReturnType<typeof setInterval> | undefined} */
  playing;

  /** @param {Figure} figure */
  constructor(figure) {
    this.figure = figure;
    this.form = new Form(figure, (step) => this.load(step));
    this.stage = new Stage((step) => this.go(step));
    this.sentence = element("p", { class: "sentence" });
    this.longest = element("p", { class: "longest" });
    this.position = element("span", { class: "position", "aria-hidden": "true" });
    this.slider = element("input", { type: "range", min: "0", "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));

    this.moves = [
      { label: "Start", key: "Home", by: -Infinity },
      { label: "Back", key: "ArrowLeft", by: -1 },
      { label: "Next", key: "ArrowRight", by: 1 },
      { label: "End", key: "End", by: Infinity },
    ].map(({ label, key, by }) => {
      const control = button(label, () => this.go(this.index + by));
      control.className = label.toLowerCase();
      control.ariaKeyShortcuts = key;
      control.title = `${label} (key: ${key.replace("Arrow", "")})`;
      return { key, by, control };
    });

    const slider = element("div", { class: "slider" }, this.slider, this.position);
    this.element = element(
      "div",
      { class: "player", role: "group", "aria-label": figure.title, tabindex: "-1" },
      this.form.element,
      element("div", { class: "controls" }, ...this.moves.map(({ control }) => control), slider),
      element("div", { class: "narration" }, this.longest, this.sentence),
      this.stage.element,
    );
    this.element.addEventListener("keydown", (event) => this.press(event));
  }

  /**
   * Starts again from the form's values.
   * @param {number} index
   */
  load(index) {
    this.pause();
    const problem = this.form.check();
    this.element.classList.toggle("refused", Boolean(problem));
    this.stage.element.inert = this.slider.disabled = Boolean(problem);
    this.steps = problem ? [] : this.figure.steps(this.form.values);
    if (problem) {
      this.sentence.textContent = problem;
      this.position.textContent = "";
      for (const { control } of this.moves) control.ariaDisabled = "true";
      return;
    }
    const sentences = this.steps.map((step) => step.sentence);
    this.longest.textContent = sentences.reduce((a, b) => (b.length > a.length ? b : a));
    this.slider.max = String(this.steps.length - 1);
    if (this.figure.plays) this.play();
    else this.show(this.nearest(index), false);
  }

  /** Goes through the steps by itself, until the reader takes over. */
  play() {
    const last = this.steps.length - 1;
    const isStill = last === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.show(isStill ? last : 0, false);
    if (isStill) return;
    // A screen reader then waits for the last sentence.
    this.sentence.ariaBusy = "true";
    const advance = () => {
      this.show(this.index + 1, true);
      if (this.index === last) this.pause();
    };
    this.playing = setInterval(advance, Math.min(700, PLAYING_MS / last));
  }

  pause() {
    clearInterval(this.playing);
    this.sentence.ariaBusy = "false";
  }

  /**
   * Returns what to put in the form to show a check's input, if it fits.
   * @param {string[]} fields
   */
  valuesFor(fields) {
    if (fields.length === 0 || this.figure.fields[0].problem(fields[0])) return undefined;
    const values = this.figure.complete?.(fields) ?? fields;
    return this.figure.fields.some(({ problem }, index) => problem(values[index] ?? "")) ? undefined : values;
  }

  /** @param {string[]} fields */
  stepThrough(fields) {
    this.form.fill({ label: "", values: this.valuesFor(fields) ?? [] });
    this.element.scrollIntoView({ block: "start" });
    this.moves.find(({ by }) => by === 1)?.control.focus({ preventScroll: true });
  }

  /** @param {number} index */
  go(index) {
    this.pause();
    const target = this.nearest(index);
    if (this.steps.length > 0 && target !== this.index) this.show(target, true);
  }

  /** @param {number} index */
  nearest(index) {
    return Math.max(0, Math.min(index, this.steps.length - 1));
  }

  /**
   * @param {number} index
   * @param {boolean} glide
   */
  show(index, glide) {
    this.index = this.slider.valueAsNumber = index;
    this.position.textContent = this.slider.ariaValueText = `Step ${index + 1} of ${this.steps.length}`;
    // Not `disabled`, which would drop the keyboard's focus at either end.
    for (const { by, control } of this.moves) control.ariaDisabled = String(this.nearest(index + by) === index);
    this.sentence.textContent = this.steps[index].sentence;
    this.stage.show(this.steps[index].draw, glide);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const move = this.moves.find(({ key }) => key === event.key);
    if (!move) return;
    // mdBook would turn the page.
    event.stopPropagation();
    const usesKeysItself = event.target instanceof Element && event.target.matches("input, .panel");
    if (usesKeysItself || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.go(this.index + move.by);
  }
}
