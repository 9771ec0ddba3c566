import { readFileSync } from "node:fs";

import { test as plain, expect } from "@playwright/test";

export { expect };

/** Every test also fails on an error in the page, and on a request to anywhere else. */
export const test = plain.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) =>
        message.type() === "error" &&
        !/Failed to load resource/.test(message.text()) &&
        faults.push(message.text()),
    );
    page.on(
      "response",
      (response) =>
        response.status() < 400 ||
        response.url().endsWith("favicon.ico") ||
        faults.push(response.url()),
    );
    page.on("request", (request) => request.url().includes(baseURL) || faults.push(request.url()));
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function settle(page) {
  await expect(page.locator("main")).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
}

export async function open(page, state) {
  await page.goto("about:blank");
  await page.goto(`/#${new URLSearchParams(state)}`);
  await settle(page);
}

export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const count = (page) => page.locator(".count");
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });

/** What the button for `name` puts on the clipboard. It is pressed by `how`. */
export async function copied(page, name, how = (button) => button.click()) {
  await how(button(page, `Copy the ${name}`));
  await expect(button(page, `Copy the ${name}`)).toHaveText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function downloaded(page, name) {
  // Playwright hears of no download in Firefox. The button for copying gives the same text.
  if (test.info().project.name === "firefox") return copied(page, name);
  const download = page.waitForEvent("download");
  await button(page, `Download the ${name}`).click();
  return readFileSync(await (await download).path(), "utf8");
}
