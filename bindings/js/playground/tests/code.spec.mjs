// Runs the code that the page writes. It needs `make`, and the Python package for `python3`.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { expect, open, test } from "./page.mjs";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const [checkout, folder] = [path("../../../.."), path("../dist/code")];
const built = process.env.BUILD ?? `${checkout}/target/release`;

const COMMANDS = {
  // `complete` and `compare` say no with the status 1.
  Shell: ["job.sh", 'PATH="$BUILT:$PATH" dash job.sh || [ $? = 1 ]'],
  C: [
    "job.c",
    `cc -std=c99 -Wall -Wextra -Werror -pedantic -I"$CHECKOUT/include" job.c -L"$BUILT" -lshortlex &&
      LD_LIBRARY_PATH="$BUILT" ./a.out`,
  ],
  Python: ["job.py", "python3 -W ignore job.py"],
  JavaScript: ["job.mjs", "node job.mjs"],
};

async function* outputs(page, state, leftOut = []) {
  await open(page, state);
  mkdirSync(folder, { recursive: true });
  for (const [name, [file, command]] of Object.entries(COMMANDS)) {
    if (leftOut.includes(name)) continue;
    await page.getByRole("tab", { name, exact: true }).click();
    writeFileSync(`${folder}/${file}`, await page.locator("pre").textContent());
    const env = { ...process.env, BUILT: built, CHECKOUT: checkout };
    yield execFileSync("bash", ["-c", command], { cwd: folder, env, encoding: "utf8" });
  }
}

const HOSTILE = "-'\"\\\\\\$\\(x\\)`y`!%s??/é😀\t1\u202e\n";
const HOSTILE_WORD = "-'\"\\$(x)`y`!%s/é😀\t1\u202e\n";

test("each language lists the same words, whatever the pattern holds", async ({ page }) => {
  const state = { pattern: `${HOSTILE}.`, alphabet: "[a-d']", and: "(?s).*[^a]", not: "-(?s).*'" };
  const expected = [..."bcd"].map((last) => `${HOSTILE_WORD}${last}\n`).join("");
  const length = String([...HOSTILE_WORD].length + 1);
  for await (const output of outputs(page, { ...state, minLength: length, maxLength: length })) {
    expect(output).toBe(expected);
  }
});

test("each language draws the samples that the page shows", async ({ page }) => {
  const options = { syntax: "js", delimited: "true", seed: "7", byLength: "true" };
  for await (const output of outputs(page, {
    pattern: String.raw`/[a-z]\d{1,9}/i`,
    tab: "sample",
    ...options,
  })) {
    await expect(page.locator(".samples li")).toHaveText(output.trimEnd().split("\n"));
  }
});

test("each language gives examples, completes, compares and converts", async ({ page }) => {
  for (const [state, answer] of [
    [{ tab: "examples", pattern: "[x-z]{3}" }, "xxxx"],
    [{ tab: "convert", pattern: "(?!0)[0-9]+", to: "json-schema" }, "^[1-9][0-9]*$"],
    [{ tab: "convert", pattern: "a+", not: "a", to: "xsd", single: "true" }, "a{2,}"],
    [{ tab: "complete", pattern: "-é+!", text: "-é", bytes: "true" }, "incomplete"],
    [
      { tab: "compare", pattern: "q{,1}", right: "q{,1}", syntax: "python", rightSyntax: "js" },
      "q{,1}",
    ],
  ]) {
    for await (const output of outputs(page, state)) expect(output).toContain(answer);
  }
});

test("each language starts where the list has jumped to, and keeps a null byte", async ({
  page,
}) => {
  for (const jump of [{ rank: "8" }, { word: "7z" }]) {
    for await (const output of outputs(page, { pattern: String.raw`[0-9]\x00`, ...jump })) {
      expect(output).toBe("8\0\n9\0\n");
    }
  }
});

test("on the automaton, the command and JavaScript write DOT", async ({ page }) => {
  for await (const output of outputs(page, { pattern: "ab", maxLength: "5", tab: "automaton" }, [
    "C",
    "Python",
  ])) {
    expect(output).toContain('1 -> 2 [label="b"]');
  }
});
