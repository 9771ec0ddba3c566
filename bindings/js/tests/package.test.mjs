import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const dist = new URL("../dist/", import.meta.url);

for (const [file, budget] of [
  ["index.js", 540_000],
  ["browser.js", 540_000],
  ["dfa.mjs", 8_000],
]) {
  test(`${file} is under ${budget} bytes gzipped`, () => {
    const { length } = gzipSync(readFileSync(new URL(file, dist)), { level: 9 });
    assert.ok(length < budget, `it has ${length}`);
  });
}

test("the browser's build works, and needs nothing of Node's", () => {
  const { Language } = createRequire(dist)("./browser.js");
  assert.equal(new Language(/[a-z]{3}/).count(), 17576n);
  assert.doesNotMatch(readFileSync(new URL("browser.js", dist), "utf8"), /require\(/);
});

test("no internal declaration is shipped", () => {
  const files = readdirSync(dist);
  assert.ok(files.includes("words.d.ts") && !files.includes("handles.d.ts"));
});
