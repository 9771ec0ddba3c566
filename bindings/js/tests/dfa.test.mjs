import assert from "node:assert/strict";
import { test } from "node:test";

import { Language } from "shortlex";
import { PackedDfa } from "shortlex/dfa";

const packed = (pattern, options) => new Language(pattern, options).compile({ dfa: true });

test("a text is judged as the whole library judges it", () => {
  for (const pattern of [/(ab|é😀){1,2}c?/u, /a+é{2}(b😀)*/u]) {
    const [language, dfa] = [new Language(pattern), new PackedDfa(packed(pattern))];
    for (const text of new Language(/[abcé😀]{0,5}/u)) {
      const [expected, { status, forced }] = [language.complete(text), dfa.complete(text)];
      assert.deepEqual(
        [status, forced, dfa.has(text)],
        [expected.status, expected.forced, language.has(text)],
      );
    }
  }
});

test("a dead text says where it went wrong, as an index of the string", () => {
  const dfa = new PackedDfa(packed(/😀[éè]\d/u));
  const deadAt = (text) => dfa.complete(text).deadAt;
  assert.deepEqual(["x", "😀ê", "😀é1x", "😀\ud83d", "😀é", "😀é1"].map(deadAt), [
    0,
    2,
    4,
    2,
    undefined,
    undefined,
  ]);
  assert.equal(dfa.complete("").forced, "😀");
  assert.deepEqual(dfa.complete("😀é").nextBytes, [[0x30, 0x39]]);
  assert.equal(deadAt("😀é1".padEnd(200_000, "1")), 4);
});

test("completions come in dictionary order, whatever is asked between them", () => {
  const dfa = new PackedDfa(packed(/Bern|Bonn|B|Graz(er)?/).buffer);
  const found = [];
  for (const word of dfa.complete("B").words) found.push(word, dfa.has("Grazer"));
  assert.deepEqual(found, ["B", true, "Bern", true, "Bonn", true]);
  assert.deepEqual([...dfa.complete("x").words], []);
  assert.throws(() => [...new PackedDfa(packed(/a+/)).complete().words], /infinitely many/);
});

test("what is no packed DFA of text is refused", () => {
  const altered = (at, change) =>
    packed(/abc/).map((byte, place) => (place === at ? byte + change : byte));
  assert.throws(() => new PackedDfa(new TextEncoder().encode("<!doctype html>")), /no packed DFA/);
  assert.throws(() => new PackedDfa(altered(packed(/abc/).length - 5, 1)), /damaged/);
  assert.throws(() => new PackedDfa(altered(4, 1)), /later release/);
  assert.throws(() => new PackedDfa(packed("a", { bytes: true })), /bytes, not text/);
  assert.throws(() => new PackedDfa(packed(/1/)).has(1), TypeError);
});
