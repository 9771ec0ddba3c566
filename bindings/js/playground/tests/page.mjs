import { test as plain, expect } from "@playwright/test";

export { expect };

/** Every test also fails on an error in the page, and on a request to anywhere else. */
export const test = plain.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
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
