import assert from "node:assert/strict";
import { test } from "node:test";

import { compare, examples, InputError, Language, LimitError } from "shortlex";

test("languages combine as sets do", () => {
  const left = new Language("[ab]");
  assert.deepEqual([...left.union(/c/i)], ["C", "a", "b", "c"]);
  assert.deepEqual([...left.intersection(new Language("[bc]"))], ["b"]);
  assert.deepEqual([...left.difference("[bc]")], ["a"]);
  assert.deepEqual([...left.symmetricDifference("[bc]")], ["a", "c"]);
  assert.deepEqual([...left.concatenation("x?")], ["a", "b", "ax", "bx"]);
  assert.deepEqual([...new Language("é").intersection(".")], ["é"]);
});

test("each relation is told", () => {
  const left = new Language("[ab]");
  const relations = (right) =>
    ["equals", "isSubsetOf", "isSupersetOf", "isDisjointFrom"].filter((name) => left[name](right));
  assert.deepEqual(relations("b|a"), ["equals", "isSubsetOf", "isSupersetOf"]);
  assert.deepEqual(relations(/./), ["isSubsetOf"]);
  assert.deepEqual(relations("a"), ["isSupersetOf"]);
  assert.deepEqual(relations("c"), ["isDisjointFrom"]);
  assert.deepEqual(relations("[bc]"), []);
});

test("patterns are compared as their engines read them", () => {
  assert.deepEqual(compare(/\d+/, /0|[1-9]\d*/), {
    relation: "superset",
    holds: false,
    leftOnly: "00",
    rightOnly: null,
    both: "0",
    notes: [],
  });
  assert.equal(compare(/.*/, /[^]*/).rightOnly, "\n");
  assert.equal(compare("\\d", /\d/, { leftSyntax: "python" }).relation, "superset");
  assert.equal(compare("a*", "a?", { maxLength: 1 }).holds, true);
  assert.equal(compare("a", "a|b", { expect: "subset" }).holds, true);
  assert.throws(() => compare("a", "b("), { message: /^the right pattern: /, span: [1, 2] });
});

test("what is past the limits is not guessed", () => {
  const left = new Language("(a{97})*b", { limits: { maxMemory: 200000 } });
  const right = "(a{89})*b|a+b|c";
  const { relation, leftOnly, rightOnly, holds } = left.compare(right);
  assert.deepEqual([relation, leftOnly, rightOnly, holds], [undefined, undefined, "c", false]);
  assert.throws(() => left.isSubsetOf(right), LimitError);
});

test("work has a limit of its own", () => {
  const digits = new Language("[0-9]{0,9000}", { limits: { maxWork: 1000 } });
  assert.throws(() => digits.count(), { name: "LimitError", message: /limits\.maxWork/ });
});

test("examples are valid and invalid as they say", () => {
  const pattern = /^(?=.*\d)[a-z\d]+(-x)?$/;
  const { valid, invalid } = examples(pattern, { maxLength: 6 });
  const passes = ({ word }) => pattern.test(word) && word.length <= 6;
  assert.ok(valid.length > 3 && valid.every(passes));
  assert.ok(invalid.length > 3 && !invalid.some(passes));
  assert.deepEqual(examples(/a{2}/, { limit: 1 }).valid, [{ word: "aa", why: "shortest" }]);
  assert.match(examples(/a^/).notes[0].message, /no word/);
});

test("an accented name gets the verdict of the RegExp", () => {
  const address = new Language(/^[^@]+@example\.com$/);
  assert.ok(address.has("josé@example.com"));
  assert.equal(address.complete("josé@").forced, "example.com");
  assert.equal(address.seek("josé@example.com"), "josé@example.com");
  assert.deepEqual([...address.intersection("josé@.*m")], ["josé@example.com"]);
  assert.equal(address.indexOf("josé"), -1n);
  assert.throws(() => address.indexOf("josé@example.com"), InputError);
  assert.throws(() => address.indexOf("josé@example.com"), { setting: "anyAlphabet" });
});

test("a RegExp without the flag u matches UTF-16 units", () => {
  for (const pattern of [/^.$/, /^..$/, /^.$/u, /^..$/u]) {
    assert.equal(new Language(pattern).has("🗿"), pattern.test("🗿"), String(pattern));
  }
});

test("an invalid example fails the RegExp's own test", () => {
  for (const pattern of [/\d{3}/, /^\d{3}/, /a|b./i, /x+/y]) {
    const invalid = examples(pattern).invalid.map(({ word }) => word);
    assert.ok(invalid.length > 1);
    assert.deepEqual(
      invalid.filter((word) => new RegExp(pattern).test(word)),
      [],
    );
  }
});

test("an image needs an alphabet, and has just the selected words", () => {
  assert.throws(() => new Language(/./).compile(), { message: /alphabet: "\[ -~\]"/ });
  const digits = new Language("[0-9]+");
  assert.equal(Language.fromFileBytes(digits.select({ length: 12 }).compile()).has("98"), false);
  assert.equal(Language.fromFileBytes(digits.compile({ tableLength: 12 })).has("98"), true);
});
