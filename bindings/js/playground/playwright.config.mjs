import { execSync } from "node:child_process";

// package.json holds Playwright at 1.64. Later releases send a command that Debian's Firefox lacks.
import { defineConfig } from "@playwright/test";

const PORT = 8765;
/** @param {string} program */
const find = (program) => execSync(`command -v ${program} || true`).toString().trim();

export default defineConfig({
  testDir: "tests",
  outputDir: "../../../target/playground-tests",
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 60_000 },
  use: { baseURL: `http://127.0.0.1:${PORT}` },
  projects: [
    {
      name: "chromium",
      use: {
        launchOptions: { executablePath: process.env.CHROMIUM ?? find("chromium") },
        permissions: ["clipboard-read", "clipboard-write"],
      },
    },
    {
      // This channel drives an unpatched Firefox, by WebDriver BiDi.
      name: "firefox",
      use: {
        browserName: "firefox",
        channel: "moz-firefox",
        launchOptions: {
          executablePath: process.env.FIREFOX ?? find("firefox-esr"),
          firefoxUserPrefs: { "dom.events.testing.asyncClipboard": true },
        },
      },
    },
  ],
  webServer: { command: `node build.mjs --serve ${PORT}`, port: PORT },
});
