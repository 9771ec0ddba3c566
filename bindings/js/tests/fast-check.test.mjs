import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

import fc from "fast-check";
import { Language } from "shortlex";
import { words } from "shortlex/fast-check";

const ADDRESS = /^[a-z0-9._-]{1,30}@[a-z]{1,20}\.(com|org)$/;

test("it shrinks within the language, to the shortest word that fails", () => {
  for (let seed = 0; seed < 20; seed++) {
    const tried = [];
    const property = fc.property(
      words(ADDRESS),
      (word) => tried.push(word) && !word.includes(".."),
    );
    const [word] = fc.check(property, { seed, numRuns: 5000 }).counterexample;
    assert.match(word, /^\.\.@[a-z]\.(com|org)$/);
    assert.ok(tried.every((each) => ADDRESS.test(each)));
  }
});

test("a failure at the greatest length shrinks to the least length that fails", () => {
  for (const [pattern, bound, least] of [
    [/[a-z]{1,255}/, 50, 51],
    [/[a-z]{1,255}/, 200, 201],
    [/(ab){1,500}/, 301, 302],
    [/[a-z]+/, 60, 61],
  ]) {
    const property = fc.property(words(pattern), (word) => word.length <= bound);
    for (let seed = 0; seed < 10; seed++) {
      assert.equal(fc.check(property, { seed }).counterexample[0].length, least, `${pattern}`);
    }
  }
});

test("few draws repeat, and none shares its bytes with another", () => {
  assert.ok(new Set(fc.sample(words(/[0-9]{6}/), { seed: 1, numRuns: 100 })).size >= 90);
  const drawn = fc.sample(words(new Language("a{1,5000}", { bytes: true })), { seed: 1 });
  const longest = drawn.filter((word) => word.length === 5000);
  assert.ok(
    longest.length > 1 && new Set(longest.map((word) => word.buffer)).size === longest.length,
  );
});

test("it shrinks an example that the user gives", () => {
  const property = fc.property(words(ADDRESS), (word) => !word.includes("-_-"));
  const examples = [["some-_-one@example.org"]];
  assert.match(fc.check(property, { examples, numRuns: 1 }).counterexample[0], /^-_-@.\....$/);
  const isShort = fc.property(words(/[a-z]{1,255}/), (word) => word.length <= 50);
  const long = { examples: [["q".repeat(255)]], numRuns: 1 };
  assert.equal(fc.check(isShort, long).counterexample[0].length, 51);
});

test("it reaches rare branches and both bounds on length, with look-ahead", () => {
  const pattern = /^(?:(?=.*\d)(?=.*[A-Z]).{8,}|auto)$/;
  const drawn = fc.sample(words(pattern, { maxLength: 60 }), { seed: 1, numRuns: 1000 });
  assert.ok(drawn.every((word) => pattern.test(word) && word.length <= 60));
  for (const length of [4, 8, 60]) assert.ok(drawn.some((word) => word.length === length));
});

test("it takes a language, bytes and wide characters", () => {
  const [bytes] = fc.sample(words(new Language(".{3}", { bytes: true })), 1);
  assert.equal(bytes.byteLength, 3);
  const letters = fc.sample(words(/\p{L}{1,9}/u), { seed: 1, numRuns: 500 });
  assert.ok(letters.every((word) => /^\p{L}{1,9}$/u.test(word)));
  assert.ok(letters.some((word) => /[^\0-\uffff]/u.test(word)));
  assert.throws(() => words(/a/, { minLength: 2 }), /no word is selected/);
});

test("require gives an arbitrary of the fast-check that require gives", () => {
  const require = createRequire(import.meta.url);
  assert.ok(require("shortlex/fast-check").words(/a/) instanceof require("fast-check").Arbitrary);
});
