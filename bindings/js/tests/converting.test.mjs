import assert from "node:assert/strict";
import { test } from "node:test";

import { Language, LimitError } from "shortlex";

test("a language is written as one pattern, within its lengths", () => {
  const numbers = new Language(/(?!0)\d+/).select({ maxLength: 3 });
  assert.equal(numbers.toPattern("js"), String.raw`^[1-9]\d{0,2}$`);
  assert.deepEqual(numbers.toPatterns("xsd"), { all: ["[1-9][0-9]{0,2}"], none: [] });
  assert.throws(() => numbers.toPattern("perl"), /perl/);
  assert.throws(() => numbers.toPattern(), TypeError);
});

test("a long rule is split", () => {
  const passwords = new Language("(?=.*[0-9])(?!.*admin).{8,64}");
  assert.throws(() => passwords.toPattern("re2"), LimitError);
  assert.deepEqual(passwords.toPatterns("re2").none, [String.raw`^.*admin[\s\S]*$`]);
});

test("the flag v is read, unless the pattern has set notation", () => {
  assert.ok(new Language(new RegExp(String.raw`\p{L}`, "v")).has("é"));
  assert.throws(() => new Language(new RegExp("[[a-z]--b]", "v")), /flag v/);
});
