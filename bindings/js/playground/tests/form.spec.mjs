// Runs the form of docs/forms.md, from its command to its page.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { expect, field, test } from "./page.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const built = process.env.BUILD ?? path("../../../../target/release");

test("the manual's form completes a code and points to a slip", async ({ page }) => {
  const [manual, folder] = [
    readFileSync(path("../../../../docs/forms.md"), "utf8"),
    path("../dist/form"),
  ];
  mkdirSync(folder, { recursive: true });
  cpSync(path("../../dist/dfa.mjs"), `${folder}/node_modules/shortlex/dist/dfa.mjs`);
  execFileSync("sh", ["-c", `${built}/${/^\$ (.*)/m.exec(manual)[1]}`], { cwd: folder });
  writeFileSync(`${folder}/index.html`, /```html\n(.*?)```/s.exec(manual)[1]);

  await page.goto("/form/", { waitUntil: "networkidle" });
  const code = field(page, "Gift code");
  await code.pressSequentially("GO");
  await expect(code).toHaveValue("GOLD-");
  await code.pressSequentially("LD-x");
  await expect(page.locator("output")).toHaveText("Character 6 is wrong.");
  await code.press("Backspace");
  await code.pressSequentially("2027");
  expect(await code.evaluate((input) => [input.value, input.validity.valid])).toEqual([
    "GOLD-2027",
    true,
  ]);
});
