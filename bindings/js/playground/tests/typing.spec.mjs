import { button, count, expect, field, open, settle, test } from "./page.mjs";

const UNCOUNTABLE = { pattern: "[ab]*a[ab]{40}a[ab]*", minLength: "100", maxLength: "100" };

test("it opens on an example, and each preset has words", async ({ page }) => {
  await page.goto("/");
  await expect(count(page)).toHaveText("7,138,672,283,600 words");
  await expect(page.locator(".plot li").first()).toHaveAttribute("title", "Length 9: 13,520");
  for (const preset of await page.locator(".presets button").all()) {
    await preset.click();
    await settle(page);
    await expect(page.locator(".list li").first()).toBeVisible();
    await expect(page.locator(".note")).toHaveCount(0);
  }
});

test("lengths and filters narrow the words", async ({ page }) => {
  await open(page, { pattern: "[abc]+" });
  await field(page, "Min length").fill("2");
  await field(page, "Max length").fill("2");
  await field(page, "Must also match").fill(".*a.*");
  await field(page, "Must not match").fill("aa|ca");
  await expect(page.locator(".list .word")).toHaveText(["ab", "ac", "ba"]);
});

test("the plot leaves out no length", async ({ page }) => {
  await open(page, { pattern: "(aaa)*", minLength: "1", maxLength: "117" });
  await expect(page.locator(".plot li").first()).toHaveAttribute("title", "Lengths 3 to 5: 1");
  await expect(page.locator(".plot li[title$=': 1']")).toHaveCount(39);
});

test("a mistake is underlined in its own field, and a note is one click", async ({ page }) => {
  await open(page, { pattern: "😀[z-a]" });
  await expect(page.locator(".field-pattern mark")).toHaveText("z-a");
  await open(page, { pattern: "a", not: String.raw`b\h` });
  await expect(page.locator(".field-not mark")).toHaveText(String.raw`\h`);
  await button(page, "Read as Java").click();
  await expect(count(page)).toHaveText("1 word");
  await open(page, { pattern: "/a/i" });
  await button(page, "Read the slashes and flags").click();
  await expect(page.locator(".list .word")).toHaveText(["A", "a"]);
});

test("empty, infinite, uncountable and refused each say so", async ({ page }) => {
  await open(page, { pattern: "a{2,3}", minLength: "5" });
  await expect(count(page)).toHaveText("No words");
  await expect(page.locator(".summary")).toContainText("the lengths run from 2 to 3");
  await open(page, { pattern: "a*" });
  await expect(count(page)).toContainText("Infinitely many");
  await button(page, "Count up to length 10").click();
  await expect(count(page)).toHaveText("11 words");
  await open(page, UNCOUNTABLE);
  await expect(page.locator(".summary")).toContainText("cannot be counted exactly");
  await expect(page.locator(".list .word").first()).toHaveText("a".repeat(100));
  await open(page, { pattern: "a{99999999}" });
  await expect(page.locator(".refused h2")).toHaveText("Too large to build");
});

test("slow work gives way to the next keystroke", async ({ page }) => {
  await open(page, { ...UNCOUNTABLE, pattern: "a{100}" });
  const stopped = Promise.any(
    page.workers().map((worker) => new Promise((resolve) => worker.on("close", resolve))),
  );
  await field(page, "Pattern").fill(UNCOUNTABLE.pattern);
  await expect(page.locator(".list .word").nth(1)).toHaveText(`${"a".repeat(99)}b`);
  await field(page, "Pattern").fill("[ab]a{99}");
  await stopped;
  await expect(count(page)).toHaveText("2 words");
});

test("the address holds the state, and Back works", async ({ page }) => {
  await open(page, { pattern: "a", syntax: "constructor", maxLength: "9; rm" });
  await field(page, "Pattern").press("End");
  await field(page, "Pattern").pressSequentially("&#%+?");
  await page.getByRole("tab", { name: "Samples" }).click();
  await page.reload();
  await expect(field(page, "Pattern")).toHaveValue("a&#%+?");
  await expect(page.locator("pre")).toHaveText("shortlex sample 'a&#%+?' --limit=20 --seed=1");
  await page.goBack();
  await expect(page.getByRole("tab", { name: "Words" })).toHaveAttribute("aria-selected", "true");
  await page.goBack();
  await expect(field(page, "Pattern")).toHaveValue("a");
  await expect(page.locator(".list .word")).toHaveText(["a"]);
});
