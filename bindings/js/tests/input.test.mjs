import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import { InputError, Language, LimitError, Words, words } from "shortlex";

/** The part of the pattern that is blamed. */
function blamed(pattern, options) {
  try {
    new Language(pattern, options);
  } catch (error) {
    assert.ok(error instanceof InputError, error);
    return (pattern.source ?? pattern).slice(...error.span);
  }
  assert.fail("it is not refused");
}

test("import and require give the same classes", () => {
  assert.equal(createRequire(import.meta.url)("shortlex").Language, Language);
});

test("a span is in UTF-16 units", () => {
  assert.equal(blamed("é😀[z-a]"), "z-a");
  assert.equal(blamed(/é😀\/(a+)\1b/u), "\\1");
  assert.equal(blamed(new RegExp("[\ud800-\\\udbff](a+)\\1b")), "\\1");
  assert.equal(blamed("😀\ud800b"), "\ud800");
});

test("a RegExp brings its flags and its syntax, from any realm", () => {
  assert.deepEqual([...words(/x\/[y]/gi)], ["X/Y", "X/y", "x/Y", "x/y"]);
  assert.deepEqual([...words(runInNewContext("/a{,2}/"))], ["a{,2}"]);
  assert.equal(new Language(new RegExp("\ud83d[\ude00-\ude4f]")).count(), 80n);
  assert.deepEqual([...words("a{,1}", { syntax: "python" })], ["", "a"]);
  const found = new Language(/b/, { search: true, alphabet: "[ab]" }).select({ length: 2 });
  assert.deepEqual([...found], ["ab", "ba", "bb"]);
});

test("a RegExp on the right is read by its own flags, whatever the options of the left", () => {
  assert.equal(new Language("?d", { syntax: "mask", increment: true }).union(/x/).count(), 11n);
  assert.deepEqual([...new Language("a", { unicode: true }).union(/k/i)], ["K", "a", "k"]);
});

test("it loads where TextEncoder is hidden, as under jsdom", () => {
  const program = `delete globalThis.TextEncoder; delete globalThis.TextDecoder;
    console.log(...require("shortlex").words(/é/));`;
  assert.equal(execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" }), "é\n");
});

test("half of a surrogate pair is not taken for U+FFFD", () => {
  const replacement = new Language("\ufffd");
  assert.deepEqual([replacement.has("\ufffd"), replacement.has("\ud800")], [true, false]);
  assert.throws(() => Language.fromWords(["\ud800"]), InputError);
});

test("a text that ends in half of a surrogate pair is dead", () => {
  const faces = new Language(/a😀+/u);
  const typed = faces.complete("a\ud83d");
  assert.deepEqual(
    [typed.status, typed.text, typed.forced, typed.nextSymbols, [...typed.words]],
    ["dead", "a\ud83d", "", [], []],
  );
  assert.equal(faces.complete("a").push("\ud83d"), false);
});

test("notes can be read, and name their option", () => {
  assert.deepEqual(new Language(/.*/).notes, []);
  assert.equal(new Language("/a/i").notes[0].setting, "delimited");
});

test("a limit is refused by its name", () => {
  const make = () => new Language("a{100}", { limits: { maxStates: 10 } });
  assert.throws(make, LimitError);
  assert.throws(make, { setting: "maxStates", message: /limits.maxStates raises/ });
});

test("lists and files are read", () => {
  const list = Language.fromWords(new Set(["b", "a b", "", "é"]));
  assert.deepEqual([...list], ["", "b", "é", "a b"]);
  assert.equal(new Language("?w1?d", { syntax: "mask", wordLists: [list] }).at(-1), "a b9");
  const saved = Buffer.from("\ufeffb\r\né\r\n", "utf16le");
  assert.deepEqual([...Language.fromFileBytes(saved, { format: "words" })], ["b", "é"]);
  const file = "0\t1\t0\n1\t2\t97\n2\n";
  assert.deepEqual([...Language.fromFileBytes(file, { labelsAsChars: true })], ["a"]);
  assert.deepEqual([...Language.fromFileBytes(file, { epsilon: false })], ["0 97"]);
  assert.throws(() => Language.fromFileBytes("a\n(\n", { format: "patterns" }), { line: 2 });
});

test("a wrong argument is named", () => {
  const language = new Language("a");
  for (const [mistake, name, message] of [
    [() => new Language(7), "TypeError", /a pattern must be a string or a RegExp/],
    [() => new Language("a", { max_length: 1 }), "TypeError", /no option "max_length"/],
    [() => new Language("a", "i"), "TypeError", /options must be an object/],
    [() => new Language("a", { unicode: 1 }), "TypeError", /unicode must be true or false/],
    [() => new Language("a", { syntax: "perl6" }), "RangeError", /perl6/],
    [() => new Language(/a/, { syntax: "pcre" }), "TypeError", /JavaScript's syntax/],
    [() => new Language("a", { limits: { maxStates: -1 } }), "RangeError", /maxStates/],
    [() => new Language(/./, { unicode: true }), "TypeError", /the flag u/],
    [() => new Words(), "TypeError", /come from a Language/],
    [() => Language.fromWords("abc"), "TypeError", /iterable of words/],
    [() => language.at(0.5), "RangeError", /index/],
    [() => language.sample(), "TypeError", /count/],
    [() => language.sample(1, { seed: -1 }), "RangeError", /seed/],
    [() => language.sample(1, { seed: 1, random: Math.random }), "TypeError", /cannot go with/],
    [() => language.select({ minLength: 2, maxLength: 1 }), "RangeError", /greater/],
    [() => language.shard(2, 2), "RangeError", /part/],
    [() => language.union(language.slice(1)), "TypeError", /whole languages/],
  ]) {
    assert.throws(mistake, { name, message });
  }
});

test("an operand of a mask that looks like a regular expression is refused", () => {
  const pins = new Language("?d?d?d", { syntax: "mask" });
  assert.throws(() => pins.difference(".*00.*"), /new Language\(pattern, \{ syntax \}\)/);
  assert.equal(pins.difference(new Language(".*00.*")).count(), 981n);
});
