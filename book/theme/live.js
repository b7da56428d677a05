// Brings each <figure data-live="NAME"> to life with src/live/figures/NAME.js.
// The modules are under src/ because mdBook renames a theme's scripts, which would break their imports.
"use strict";

(() => {
  const script = document.currentScript;
  // Browsers refuse modules from a file. The still stays, and says how to get the live figure.
  if (location.protocol === "file:" || !(script instanceof HTMLScriptElement)) return;

  /** @param {string} path */
  const load = (path) => import(new URL(`../live/${path}.js`, script.src).href);

  document.querySelectorAll("figure[data-live]").forEach(async (host) => {
    const name = host.getAttribute("data-live");
    const [{ mount }, { figure }] = await Promise.all([load("player/player"), load(`figures/${name}`)]);
    mount(host, figure);
  });

  // Only `cargo workbook` adds this mark, so a book that is served any other way asks for nothing.
  if (document.querySelector("meta[name=workbook-watcher]")) load("progress/follow").then(({ follow }) => follow());
})();
