// Every page of the book is quiet, self-contained, and no wider than a phone.

import assert from "node:assert/strict";
import { after, test } from "node:test";

import { pages } from "./support/book.js";
import { PHONE, openBook, settle } from "./support/browser.js";

const book = await openBook();
after(book.close);
const { page, problems } = await book.newTab({ viewport: PHONE });

/** Runs in the page. Returns the start of each element that sticks out, and is not in a box that scrolls. */
function overflowing() {
  for (const details of document.querySelectorAll("details")) details.open = true;
  const { clientWidth, scrollWidth } = document.documentElement;
  const main = document.querySelector("main");
  // mdBook's own wrapper scrolls sideways, which would hide an overflow from the document.
  const isTooWide = scrollWidth > clientWidth || (main && main.scrollWidth > main.clientWidth + 1);
  if (!isTooWide) return [];
  const wide = [...(main?.children ?? [])].filter(
    (child) => child.scrollWidth > (main?.clientWidth ?? 0) + 1 && getComputedStyle(child).overflowX === "visible",
  );
  return ["the page", ...wide.map((child) => child.outerHTML.slice(0, 200))];
}

for (const name of pages()) {
  test(`${name} logs no error, asks no other host, and fits a phone`, async () => {
    // The page for a missing address finds its files from the top of a server.
    await page.goto(name === "404.html" ? "/404.html" : name);
    await settle(page);
    assert.deepEqual([...(await page.evaluate(overflowing)), ...problems.splice(0)], []);
  });
}

test("an error, a request to another host and an overflow would each be noticed", async () => {
  await page.goto("index.html");
  // A made-up answer, so that the request never leaves the browser.
  await page.route("**/picture.png", (route) => route.fulfill({ status: 204 }));
  await page.evaluate(async () => {
    console.error("on purpose");
    await fetch("https://elsewhere.invalid/picture.png", { mode: "no-cors" });
    document.querySelector("main > p")?.setAttribute("style", "width: 400px");
  });
  assert.match(problems.join("\n"), /on purpose.*asked for https:\/\/elsewhere/s);
  assert.notDeepEqual(await page.evaluate(overflowing), []);
});
