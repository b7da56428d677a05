// Shows a step's pictures at the width that the page has room for, and moves shapes to their new places.

import { place, toSvg } from "./svg.js";

/** @import { Canvas, Shape } from "./canvas.js" */

const GLIDE_MILLISECONDS = 450;

/** A picture that would have to shrink further than this scrolls instead. */
const SMALLEST_SCALE = 0.7;

/** What to draw for while the stage is hidden, as it is in print. */
const FALLBACK_WIDTH = 600;

/** On a phone, an open sidebar leaves the page almost no room. */
const LEAST_WIDTH = 240;

export class Stage {
  element = document.createElement("div");
  /** @type {(width: number) => Canvas[]} */
  #draw = () => [];
  /** @type {Map<string | undefined, number[]>} Where each shape with a key is now. */
  #places = new Map();
  #width = 0;
  #frame = 0;

  /** @param {(step: number) => void} onChoose Hears of a click on a shape that leads to a step. */
  constructor(onChoose) {
    this.element.className = "stage";
    this.element.addEventListener("click", ({ target }) => {
      if (target instanceof SVGElement && target.dataset.step) onChoose(Number(target.dataset.step));
    });
    // Drawing changes the height, and an observer may not resize what it observes. So wait for a frame.
    const fit = () => this.#room() !== this.#width && this.show(this.#draw, false);
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(this.element);
  }

  /**
   * @param {(width: number) => Canvas[]} draw
   * @param {boolean} glide
   */
  show(draw, glide) {
    cancelAnimationFrame(this.#frame);
    this.#draw = draw;
    this.#width = this.#room();
    const canvases = draw(this.#width);
    while (this.element.children.length > canvases.length) this.element.lastChild?.remove();
    const drawn = canvases.flatMap((canvas, index) => {
      const { children } = this.#fillPanel(index, canvas);
      return canvas.shapes.map((shape, at) => ({ shape, element: children[at] })).filter(({ shape }) => shape.key);
    });

    const moves = glide && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const before = this.#places;
    this.#places = new Map(drawn.map(({ shape }) => [shape.key, shape.numbers]));
    if (moves) this.#glide(drawn, before);
  }

  #room() {
    return Math.max(LEAST_WIDTH, this.element.clientWidth || FALLBACK_WIDTH);
  }

  /**
   * @param {number} index
   * @param {Canvas} canvas
   */
  #fillPanel(index, canvas) {
    const panel = this.element.children[index] ?? this.element.appendChild(document.createElement("div"));
    const svg = toSvg(canvas);
    const leastWidth = canvas.width * SMALLEST_SCALE;
    const scrolls = leastWidth > this.#width;
    svg.style.minWidth = `${leastWidth}px`;
    panel.className = "panel";
    panel.replaceChildren(svg);
    if (scrolls) panel.setAttribute("tabindex", "0");
    else panel.removeAttribute("tabindex");
    if (scrolls && canvas.focus !== undefined) panel.scrollLeft = canvas.focus * SMALLEST_SCALE - this.#width / 2;
    return svg;
  }

  /**
   * Moves each shape from its place `before`. A new shape fades in.
   * @param {{ shape: Shape, element: Element }[]} drawn
   * @param {Map<string | undefined, number[]>} before
   */
  #glide(drawn, before) {
    const start = performance.now();
    const advance = () => {
      const time = Math.min((performance.now() - start) / GLIDE_MILLISECONDS, 1);
      const eased = time * time * (3 - 2 * time);
      for (const { shape, element } of drawn) {
        const from = before.get(shape.key);
        if (!from) element.setAttribute("opacity", String(eased * eased));
        const numbers = shape.numbers.map((to, at) => (from ? from[at] + (to - from[at]) * eased : to));
        place(element, shape.tag, numbers);
        this.#places.set(shape.key, numbers);
      }
      if (time < 1) this.#frame = requestAnimationFrame(advance);
    };
    advance();
  }
}
