import { execSync } from "node:child_process";

import { defineConfig } from "@playwright/test";

const PORT = 8765;
const chromium = process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim();

export default defineConfig({
  testDir: "tests",
  outputDir: "../../../target/playground-tests",
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    launchOptions: { executablePath: chromium },
    permissions: ["clipboard-read", "clipboard-write"],
  },
  webServer: { command: `node build.mjs --serve ${PORT}`, port: PORT },
});
