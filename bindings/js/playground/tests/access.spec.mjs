import axe from "axe-core";

import { expect, open, test } from "./page.mjs";

const JOB = { pattern: "/(GIFT|GOLD) [A-Z]{0,20}/", text: "/G", right: "/.*" };
const TABS = ["list", "sample", "examples", "complete", "compare", "convert", "automaton"];
const STATES = [...TABS.map((tab) => ({ ...JOB, tab })), { pattern: "a(" }, { pattern: "a*" }];

for (const [colorScheme, width] of [
  ["light", 1200],
  ["dark", 360],
]) {
  test(`it is accessible and fits, in ${colorScheme} at ${width} pixels`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const state of STATES) {
      await open(page, state);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html]))).toEqual(
        [],
      );
      const overflow = (root) => root.scrollWidth - root.clientWidth;
      expect(await page.locator("html").evaluate(overflow)).toBe(0);
    }
  });
}

test("the tabs follow the keyboard", async ({ page }) => {
  await open(page, { pattern: "a" });
  await page.getByRole("tab", { name: "Words" }).focus();
  for (const [key, name] of [
    ["ArrowRight", "Samples"],
    ["End", "Automaton"],
    ["ArrowRight", "Words"],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole("tab", { name, selected: true })).toBeFocused();
  }
});
