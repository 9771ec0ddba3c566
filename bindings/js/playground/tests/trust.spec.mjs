// The page hands out nothing wrong, and says so where a result is short.
import { button, count, downloaded, expect, field, open, settle, test } from "./page.mjs";

const SLOW = "(?=.*a.{17}$)(?=.*b.{16}$).{1,200}";

test("a download has every word, or says how many it has", async ({ page }) => {
  await open(page, { pattern: "a{1,5000}" });
  expect((await downloaded(page, "words")).trimEnd().split("\n")).toHaveLength(5000);
  await expect(page.locator(".export .note")).toHaveCount(0);
  await open(page, { pattern: "a{9000}[0-9]{4}" });
  const lines = (await downloaded(page, "words")).trimEnd().split("\n").length;
  await expect(page.locator(".export .note")).toContainText(
    `first ${lines.toLocaleString("en")} words`,
  );
});

test("an answer to an earlier pattern cannot be exported", async ({ page }) => {
  await open(page, { pattern: "[a-z]{20}", tab: "sample" });
  const buttons = ["Download the samples", "Copy the samples", "Copy the count"];
  for (const name of buttons) await expect(button(page, name)).toBeEnabled();
  await field(page, "Pattern").fill(SLOW);
  const disabled = await Promise.all(buttons.map((name) => button(page, name).isDisabled()));
  expect(disabled).toEqual([true, true, true]);
});

test("the plot says where it stops, and shows no false drop", async ({ page }) => {
  await open(page, { pattern: "[ab]*a[ab]{20}a[ab]*", maxLength: "64" });
  await expect(page.locator("figure")).toContainText(
    /stops at length \d+\. Longer words are too hard/,
  );
  await open(page, { pattern: "a{1,100}" });
  const heights = await page
    .locator(".bar")
    .evaluateAll((bars) => bars.map((bar) => bar.style.height));
  expect(new Set(heights)).toEqual(new Set(["100%"]));
});

test("a jump says what it did not find, and marks its row", async ({ page }) => {
  await open(page, { pattern: String.raw`[A-Z]{2}\d{3}` });
  const [jump, marked] = [
    field(page, "A rank or a word to jump to"),
    page.locator("[aria-current=true] .word"),
  ];
  for (const [text, word, notes] of [
    ["TG00A", "TG010", ["TG00A is not in the list, so the next word is marked."]],
    ["1.5e5", "FU000", []],
    ["-1", "AA000", [/A rank is a whole number, from 0/]],
    ["TG007", "TG007", []],
  ]) {
    await jump.fill(text);
    await jump.press("Enter");
    await expect(marked).toHaveText(word);
    await expect(page.locator(".note")).toHaveText(notes);
  }
});

test("a length that is no number is refused as it was typed", async ({ page }) => {
  await open(page, { pattern: "a*" });
  await field(page, "Max length").pressSequentially("8-12");
  await expect(field(page, "Max length")).toHaveValue("8-12");
  await expect(page.locator(".refused")).toContainText("a length must be a whole number");
});

test("the headline count is rounded", async ({ page }) => {
  await open(page, { pattern: "[a-z]{20}" });
  await expect(count(page)).toHaveText("1.99 × 10²⁸ words");
  await open(page, { pattern: "[a-z]{14}[a-e]" });
  await expect(count(page)).toHaveText("3.23 × 10²⁰ words");
  await open(page, { pattern: "[0-9]{20}", not: "0{20}" });
  await expect(count(page)).toHaveText("1.00 × 10²⁰ words");
});

test("a PIN of the preset has no digit twice", async ({ page }) => {
  await open(page, { pattern: "a" });
  await button(page, "PIN without repeats").click();
  await settle(page);
  await expect(page.locator(".list .word").first()).toHaveText("0123");
});

test("an old error goes while a valid pattern is being built", async ({ page }) => {
  await open(page, { pattern: "a(" });
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => undefined;
  });
  await field(page, "Pattern").fill("a");
  await expect(page.locator(".fault")).toHaveCount(0);
  await expect(page.locator("[aria-busy=true]").first()).toBeAttached();
});
