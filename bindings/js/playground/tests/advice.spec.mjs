// A note names the page's own controls, and its button leads somewhere.
import { button, count, expect, field, open, test } from "./page.mjs";

test("no message names an option of the library", async ({ page }) => {
  for (const [state, words] of [
    [{ pattern: "/a/i" }, "“/pattern/flags” reads"],
    [{ pattern: String.raw`a\h` }, "the syntax “"],
    [{ pattern: "a{99999999}" }, "needs more than"],
    [{ pattern: "[^ -~]" }, "the alphabet any"],
  ]) {
    await open(page, state);
    await expect(page.locator(".note").first()).toContainText(words);
    expect((await page.locator(".note").allTextContents()).join()).not.toMatch(
      /\{ \w+|limits\.max/,
    );
  }
});

test("a note's button can be undone", async ({ page }) => {
  await open(page, { pattern: "/a/i" });
  await button(page, "Read the slashes and flags").click();
  await expect(count(page)).toHaveText("2 words");
  await button(page, "Undo").click();
  await expect(count(page)).toHaveText("1 word");
  await expect(button(page, "Undo")).toHaveCount(0);
});

test("an error that asks for fewer characters offers fewer", async ({ page }) => {
  await open(page, { pattern: String.raw`(.)\1`, right: String.raw`\w`, tab: "compare" });
  await expect(button(page, "Use every character")).toHaveCount(0);
  await button(page, "Use only printable ASCII").click();
  await expect(page.locator(".badge")).toHaveText("Disjoint");
});

test("a pattern that only looks ahead offers to match anywhere", async ({ page }) => {
  await open(page, { pattern: "^(?=.*[a-z])(?=.*[0-9])(?=.{8,})" });
  await button(page, "Match anywhere").click();
  await expect(count(page)).toContainText("Infinitely many");
});

test("white space that a paste brought gets one note, which removes it", async ({ page }) => {
  for (const [pattern, kind] of [
    ["^[ab]$\n", "line break"],
    ["[ab]\n", "line break"],
    ["^[ab]$ ", "space"],
    ["[ab] ", "space"],
  ]) {
    await open(page, { pattern });
    await expect(page.locator(".note button")).toHaveText(["Remove it"]);
    await expect(page.locator(".note").first()).toContainText(`ends in a ${kind}`);
    await button(page, "Remove it").click();
    await expect(field(page, "Pattern")).toHaveValue(pattern.trimEnd());
  }
});
