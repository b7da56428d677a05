// Each figure answers to buttons, keys and typing.

import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";

import { FIGURES, chapterOf } from "./support/book.js";
import { PHONE, openBook, visit } from "./support/browser.js";
import { LIMITS, MARKUP } from "./support/inputs.js";

const book = await openBook();
after(book.close);
const { page, problems } = await book.newTab();

/** @type {import("playwright-core").Locator} */
let player;

const button = (/** @type {string} */ name) => player.getByRole("button", { name, exact: true });
const field = (index = 0) => player.getByRole("textbox").nth(index);
const sentence = () => player.getByRole("status").innerText();
const picture = () => player.locator(".stage").evaluate((stage) => stage.outerHTML);
const step = async () => Number(await player.getByRole("slider").inputValue());
const lastStep = async () => Number(await player.getByRole("slider").getAttribute("max"));

/**
 * @param {number} index
 * @param {string} value
 * @param {RegExp} reason
 */
async function assertRefuses(index, value, reason) {
  const good = await field(index).inputValue();
  await field(index).fill(value);
  assert.match(await sentence(), reason);
  assert.equal(await field(index).inputValue(), value, "what was typed is kept");
  assert.equal(await field(index).getAttribute("aria-invalid"), "true");
  assert.ok(await button("Next").isDisabled());
  await field(index).fill(good);
  assert.equal(await field(index).getAttribute("aria-invalid"), "false");
  assert.doesNotMatch(await sentence(), reason);
}

for (const figure of FIGURES) {
  describe(figure, () => {
    before(async () => (player = await visit(page, figure)));
    afterEach(() => assert.deepEqual(problems.splice(0), []));

    test("steps forward and back by its buttons", async () => {
      await player.getByRole("slider").press("End");
      await button("Start").click();
      const first = [await sentence(), await picture()];
      assert.ok(await button("Back").isDisabled());
      await button("Next").click();
      assert.equal(await step(), 1);
      assert.notEqual(await sentence(), first[0]);
      assert.notEqual(await picture(), first[1]);
      await button("Back").click();
      assert.deepEqual([await sentence(), await picture()], first);
      await button("End").click();
      assert.equal(await step(), await lastStep());
      assert.ok(await button("Next").isDisabled());
    });

    test("works by keyboard, and does not turn the page", async () => {
      const last = await lastStep();
      await player.getByRole("slider").press("End");
      await player.getByRole("group", { name: "Examples" }).getByRole("button").last().focus();
      const onButtons = { Tab: last, Enter: 0, ArrowLeft: 0, ArrowRight: 1, End: last, Home: 0 };
      for (const [key, expected] of Object.entries(onButtons)) {
        await page.keyboard.press(key);
        assert.equal(await step(), expected, key);
      }
      await player.getByRole("slider").press("ArrowRight");
      assert.equal(await player.getByRole("slider").getAttribute("aria-valuetext"), `Step 2 of ${last + 1}`);
      await field().press("ArrowRight");
      assert.equal(await step(), 1, "in a field, the arrows move the caret");
      assert.ok(page.url().endsWith(chapterOf(figure)));
    });

    test("follows typing, even of mdBook's own shortcuts", async () => {
      const typed = figure === "heap" ? "8 6 least" : "s/? s";
      const before = await picture();
      await field().clear();
      await field().pressSequentially(typed);
      assert.equal(await field().inputValue(), typed);
      assert.notEqual(await picture(), before);
      assert.equal(await step(), await lastStep());
    });

    test("has examples that it accepts, each with its own picture", async () => {
      const examples = await player.getByRole("group", { name: "Examples" }).getByRole("button").all();
      const pictures = new Set();
      for (const example of examples) {
        await example.press("Enter");
        assert.equal(await player.locator("[aria-invalid=true]").count(), 0);
        await example.press("End");
        pictures.add(await picture());
      }
      assert.equal(pictures.size, examples.length);
    });

    test("keeps markup as text", async () => {
      await field().fill(MARKUP);
      assert.equal(await player.locator("img, image, [onerror]").count(), 0);
      assert.equal(await field().getAttribute("aria-invalid"), String(figure === "heap"));
    });

    const limit = LIMITS[figure];
    if (limit) {
      test("states its limit in bytes, and keeps to it", async () => {
        assert.match(await player.locator(".rule").first().innerText(), new RegExp(`Up to ${limit} bytes`));
        await field().fill("é".repeat(limit / 2));
        await assertRefuses(0, `${"é".repeat(limit / 2)}!`, new RegExp(`${limit + 1} bytes long.* ${limit} at most`));
      });
    }
  });
}

test("fields that are not text say what is wrong", async () => {
  player = await visit(page, "heap");
  await assertRefuses(0, "1 100", /Call 2 is neither/);
  await assertRefuses(0, "1 ".repeat(16), /15 entries at most/);
  await assertRefuses(0, "least ".repeat(31), /31 calls/);
  player = await visit(page, "decoding");
  await assertRefuses(1, "012", /0 or 1/);
  await assertRefuses(1, "0".repeat(241), /241 bits/);
  await assertRefuses(0, "a".repeat(20_000), /20000 bytes/);
  player = await visit(page, "window");
  for (const window of ["", "0", "1.5", "32769"]) await assertRefuses(1, window, /from 1 to 32768/);
});

test("a click on a field of a dump explains it, and the keys go on from there", async () => {
  player = await visit(page, "tree-file");
  await player.getByText("leaf r").click();
  assert.match(await sentence(), /announces a leaf.*‘r’/);
  const clicked = await step();
  await page.keyboard.press("ArrowRight");
  assert.equal(await step(), clicked + 1);
});

test("shapes glide, and come to rest where they belong", async () => {
  player = await visit(page, "heap");
  const places = () =>
    player.locator("circle").evaluateAll((all) => all.map((circle) => circle.getAttribute("cy")).join());
  await button("Next").click();
  await button("Next").click();
  const atRest = await places();
  await button("Back").click();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(200);
  assert.notEqual(await places(), atRest);
  await page.clock.runFor(1000);
  assert.equal(await places(), atRest);
  await page.clock.resume();
});

test("the welcome page's tree grows by itself, until the reader takes over", async () => {
  player = await visit(page, "growing");
  await field().fill("abcd");
  assert.equal(await step(), 0);
  await player.getByText("takes 8 bits in place of 32").last().waitFor();
  await field().fill("abcde");
  await player.getByRole("slider").press("ArrowRight");
  await page.clock.runFor(10_000);
  assert.ok((await step()) < (await lastStep()));
});

test("a picture is drawn again when the page narrows", async () => {
  player = await visit(page, "window");
  await page.setViewportSize(PHONE);
  await page.waitForFunction(
    (width) => Number(document.querySelector(".stage svg")?.getAttribute("width")) < width,
    PHONE.width,
  );
  assert.deepEqual(problems, []);
});
