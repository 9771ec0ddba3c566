import { button, copied, downloaded, expect, field, open, settle, test } from "./page.mjs";

/** The rank and the word of the row at the top of the view. */
function topRow(page) {
  return page.locator(".list").evaluate((list) => {
    const top = list.getBoundingClientRect().top;
    const rows = [...list.querySelectorAll("li")];
    const [rank, word] = rows.find((row) => row.getBoundingClientRect().top > top - 2).children;
    return [rank.title.replaceAll(",", ""), word.textContent];
  });
}

async function scrollRows(page, rows) {
  await page.locator(".list").evaluate((list, rows) => {
    list.scrollTop += rows * list.querySelector("li").getBoundingClientRect().height;
    return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  }, rows);
  await settle(page);
}

test("the list jumps and scrolls among 10^40 words", async ({ page }) => {
  const at = (rank) =>
    expect.poll(() => topRow(page)).toEqual([`${rank}`, `${rank}`.padStart(40, "0")]);
  await open(page, { pattern: "[0-9]{40}" });
  const jump = field(page, "A rank or a word to jump to");
  await jump.fill("7e38");
  await jump.press("Enter");
  const start = 7n * 10n ** 38n;
  await at(start);
  let moved = 0;
  for (const rows of [...Array(20).fill(35), ...Array(30).fill(-35)]) {
    await scrollRows(page, rows);
    await at(start + BigInt((moved += rows)));
  }
  await jump.fill("3".repeat(40));
  await button(page, "To word").click();
  await at("3".repeat(40));
  await page.getByRole("slider").press("End");
  await expect(page.locator(".list .word").last()).toBeInViewport();
  await expect(page.locator(".list .word").last()).toHaveText("9".repeat(40));
  await jump.fill("1e40");
  await jump.press("Enter");
  await expect(page.locator(".note")).toHaveText("That is past the last word.");
  await expect(page.locator(".list .word").last()).toBeInViewport();
});

test("the slider and the address follow the list", async ({ page }) => {
  await open(page, { pattern: "[a-z]{2}", word: "mm" });
  const slider = page.getByRole("slider");
  await expect(slider).toHaveValue("324");
  await scrollRows(page, 5);
  await expect(slider).toHaveValue("329");
  await slider.press("ArrowRight");
  await page.reload();
  await expect.poll(() => topRow(page)).toEqual(["330", "ms"]);
  await page.locator(".list").press("End");
  await expect(page.locator(".list .word").last()).toHaveText("zz");
  await expect(slider).toHaveValue("675");
  await field(page, "Pattern").fill("[a-z]{3}");
  await expect.poll(() => topRow(page)).toEqual(["0", "aaa"]);
});

test("words, samples and examples can be copied and downloaded", async ({ page }) => {
  await open(page, { pattern: "a|b\\n" });
  expect(JSON.parse(await copied(page, "words"))).toEqual(["a", "b\n"]);

  await open(page, { pattern: "[A-Z]{2}[0-9]{6}", tab: "sample" });
  expect(await copied(page, "samples")).toMatch(/^MH941857\nFJ446392\n/);
  await button(page, "Draw again").click();
  await expect(page.locator(".samples li").first()).not.toHaveText("MH941857");

  await page.getByRole("tab", { name: "Examples" }).click();
  await expect(page.locator(".examples li").first()).toHaveText("AA000000shortest");
  const { invalid } = JSON.parse(await downloaded(page, "examples"));
  expect(invalid[0]).toEqual({ word: "AA00000", why: "one too short" });
});

test("a string is judged as it is typed", async ({ page }) => {
  await open(page, { pattern: "(GIFT|GOLD)-[0-9]", tab: "complete" });
  const type = (text) => field(page, "Type a string").pressSequentially(text);
  await type("G");
  await expect(page.locator("kbd")).toHaveText(["I", "O"]);
  await type("O");
  await expect(page.locator(".facts")).toContainText("Must followLD-");
  await expect(page.locator(".badge")).toHaveText("Incomplete");
  await type("LD-7");
  await expect(page.locator(".badge")).toHaveText("A word");
  await type("x");
  await expect(page.locator(".badge")).toHaveText("Dead");
  await expect(page.locator(".facts")).toHaveText("Fine up toGOLD-7");
});

test("an accented name is judged as the pattern's engine judges it", async ({ page }) => {
  await open(page, { pattern: String.raw`[^@]+@example\.com`, tab: "complete", text: "josé@" });
  await expect(page.locator(".facts")).toContainText("First wordsjosé@example.com");
  await field(page, "Type a string").fill("josé@example.com");
  await expect(page.locator(".badge")).toHaveText("A word");
});

test("a pattern that lists nothing offers every character", async ({ page }) => {
  await open(page, { pattern: "[^ -~]", tab: "examples" });
  await button(page, "Use every character").first().click();
  await expect(page.getByText("valid").first()).toBeVisible();
  await expect(button(page, "Use every character")).toHaveCount(0);
});

test("a comparison shows its three parts", async ({ page }) => {
  await open(page, { pattern: "[0-9]+", right: "0|[1-9][0-9]*", tab: "compare" });
  await expect(page.locator(".badge")).toHaveText("Superset");
  await expect(page.locator(".parts dt + dd")).toHaveText(["00", "0", "No word"]);
  await field(page, "Second pattern").fill(String.raw`0\h`);
  await expect(page.locator(".field-right mark")).toHaveText(String.raw`\h`);
  await button(page, "Read as Java").click();
  await expect(page.locator(".badge")).toHaveText("Disjoint");
  await expect(page.getByLabel("Syntax", { exact: true })).toHaveValue("");
});

test("a pattern is converted, and a long rule is split", async ({ page }) => {
  await open(page, { pattern: "(?!0)[0-9]+", tab: "convert" });
  await expect(page.locator(".patterns li")).toHaveText(["^[1-9][0-9]*$"]);
  await page.getByLabel("Convert to").selectOption("xsd");
  await expect(page.locator(".patterns li")).toHaveText(["[1-9][0-9]*"]);
  await open(page, { pattern: "(?=.*[0-9])(?!.*admin).{8,64}", tab: "convert", single: "true" });
  await button(page, "Allow several patterns").click();
  await expect(page.getByLabel("Each must match").locator("li").first()).toHaveText("^.{8,64}$");
  await expect(page.getByLabel("None may match")).toContainText("admin");
});

test("Graphviz is loaded only to draw a small automaton", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => request.url().includes("viz") && loaded.push(request));
  await open(page, { pattern: "a{99}", tab: "automaton" });
  await expect(page.locator(".nothing")).toContainText("too large to read");
  expect(loaded).toHaveLength(0);
  await field(page, "Pattern").fill("a[b-d]");
  await expect(page.locator(".drawing .edge text")).toHaveText(["a", "[b-d]"]);
  expect(loaded).toHaveLength(1);
});

test("users' text stays text, and every symbol can be seen", async ({ page }) => {
  const markup = "<img src=x onerror=alert>&amp;";
  await open(page, { pattern: String.raw`| \n\x{202E}|${markup}` });
  await expect(page.locator(".list li > :last-child")).toHaveText([
    "empty word",
    String.raw`␣\nU+202E`,
    markup.replaceAll(" ", "␣"),
  ]);
  await open(page, { pattern: String.raw`\xFF`, bytes: "true" });
  await expect(page.locator(".list .escape")).toHaveText(String.raw`\xFF`);
  await open(page, { pattern: '<"&', tab: "automaton" });
  await expect(page.locator(".drawing .edge text")).toHaveText(["<", '"', "&"]);
});
