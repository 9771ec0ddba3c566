// Getting around, by touch and by keyboard.
import { button, copied, count, expect, field, open, settle, tab, test } from "./page.mjs";

const historyLength = (page) => page.evaluate(() => history.length);

test("a drag of the slider is one step for Back, and the open tab is none", async ({ page }) => {
  await open(page, { pattern: "[a-z]{3}" });
  const before = await historyLength(page);
  // As in a touch drag, the slider never has the focus.
  await page.getByRole("slider").evaluate((slider) => {
    for (slider.value = 0; slider.value < 20; slider.value++)
      slider.dispatchEvent(new Event("input"));
  });
  await tab(page, "Words").click();
  await tab(page, "Words").click();
  expect(await historyLength(page)).toBe(before + 1);
});

test("long words show where they differ, and can be copied whole", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await open(page, { pattern: "a{300}[xy]b{300}[0-9]{30}", rank: "9".repeat(29) });
  const list = page.locator(".list");
  await list.scrollIntoViewIfNeeded();
  const focus = page.locator("[aria-current=true] .line > :nth-child(2)");
  await expect(focus).toHaveText("9".repeat(10));
  await expect(focus).toBeInViewport({ ratio: 1 });

  await list.press("ArrowDown");
  const byKey = (button) => button.press("Enter");
  expect(await copied(page, "rank", byKey)).toBe("1".padEnd(30, "0"));
  await page.locator("[aria-current=true] + li").click();
  expect(await copied(page, "marked word")).toBe(
    `${"a".repeat(300)}x${"b".repeat(300)}1${"1".padStart(29, "0")}`,
  );

  await open(page, { pattern: "a{300}x", right: "a{300}y", tab: "compare" });
  await expect(page.locator(".parts .word")).toHaveText([/ax$/, /ay$/]);
  expect(await copied(page, "word of “Only the second”", byKey)).toBe(`${"a".repeat(300)}y`);
});

test("a tried string may have a line break", async ({ page }) => {
  await open(page, { pattern: String.raw`a\nb\nc`, tab: "complete" });
  await field(page, "Type a string").fill("a\nb");
  await field(page, "Type a string").press("Enter");
  await field(page, "Type a string").press("c");
  await expect(page.locator(".badge")).toHaveText("A word");
});

test("the language of the code outlasts an error and a reload", async ({ page }) => {
  await open(page, { pattern: "a" });
  await tab(page, "Python").click();
  await field(page, "Pattern").fill("a(");
  await expect(page.locator(".refused")).toBeVisible();
  await field(page, "Pattern").fill("a()");
  await page.reload();
  await expect(page.locator("pre")).toContainText("import shortlex");
});

test("the second pattern has the first one's syntax until it gets its own", async ({ page }) => {
  await open(page, { pattern: String.raw`\d`, right: String.raw`\d`, tab: "compare" });
  await page.getByLabel("Syntax", { exact: true }).selectOption("python");
  await settle(page);
  await expect(page.locator(".badge")).toHaveText("Equal");
  await page.getByLabel("Its syntax").selectOption("");
  await page.reload();
  await expect(page.locator(".badge")).toHaveText("Superset");
});

test("a download that has failed is tried again", async ({ page }) => {
  await page.route(/worker|graphviz/, (route) => route.abort());
  await page.goto("/#pattern=ab&tab=automaton");
  await expect(page.locator(".refused h2")).toHaveText("Not loaded");
  await page.route(/worker/, (route) => route.continue());
  await expect(count(page)).toHaveText("1 word");
  await expect(page.locator(".fault")).toContainText("The drawing did not load");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.locator(".drawing .edge text")).toHaveText(["a", "b"]);
});

for (const width of [1280, 360]) {
  test(`nothing of the first drawing or of the examples is hidden at ${width} pixels`, async ({
    page,
  }) => {
    const isWhole = (box) =>
      box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight;
    await page.setViewportSize({ width, height: 800 });
    await page.goto("/");
    await tab(page, "Automaton").click();
    await expect(page.locator(".drawing svg")).toBeVisible();
    expect(await page.locator(".drawing").evaluate(isWhole)).toBe(true);
    await tab(page, "Examples").click();
    await page.getByRole("button", { name: /^Show all \d+ invalid/ }).click();
    expect(await page.locator(".examples").last().locator("li").count()).toBeGreaterThan(5);
    expect(await page.locator(".examples").last().evaluate(isWhole)).toBe(true);
  });
}
