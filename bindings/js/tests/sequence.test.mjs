import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";

import fc from "fast-check";
import { InfiniteError, InputError, Language, words } from "shortlex";

const plates = new Language(/^[A-Z]{2}\d{6}$/);
const small = new Language("[ab]{0,2}|é😀?|\u{feff}x");
const all = ["", "a", "b", "é", "aa", "ab", "ba", "bb", "é😀", "\u{feff}x"];

test("it counts, indexes and samples as the command does", () => {
  assert.equal(plates.count(), 676000000n);
  assert.equal(plates.at(1000n), "AA001000");
  assert.deepEqual(plates.sample(2, { seed: 1 }), ["MH941857", "FJ446392"]);
  assert.equal(plates.textSize(), 9n * 676000000n);
  assert.equal(new Language("0|[1-9][0-9]*").at(10n ** 40n), (10n ** 40n).toString());
  assert.equal(inspect(plates), "Language ['AA000000', 'AA000001', 'AA000002', ...]");
});

test("it lists in order, both ways, over many batches", () => {
  assert.deepEqual([...small], all);
  assert.deepEqual([...small.reversed()], all.toReversed());
  const numerals = Array.from({ length: 50000 }, (_, number) => `😀${number}`);
  assert.deepEqual([...words("😀(0|[1-9][0-9]{0,3}|[1-4][0-9]{4})")], numerals);
});

test("at, slice and indexOf agree with an array", () => {
  for (let start = -12; start <= 12; start++) {
    assert.equal(small.at(start), all.at(start));
    for (const end of [undefined, Infinity, -12, -3, 0, 4, 12]) {
      const [part, expected] = [small.slice(start, end), all.slice(start, end)];
      assert.deepEqual([...part], expected);
      for (const word of [...all, "c", "\ud83d", 7]) {
        assert.equal(part.indexOf(word), BigInt(expected.indexOf(word)));
        assert.equal(part.has(word), expected.includes(word));
      }
    }
  }
});

test("selections narrow one another", () => {
  const some = small.select({ minLength: 1, maxLength: Infinity, lower: "b", excludeLower: true });
  assert.deepEqual([...some.select({ upper: "ab" })], ["é", "aa", "ab"]);
  assert.deepEqual([...some.select({ length: 1 })], ["é"]);
  assert.deepEqual([...some.startingWith("é")], ["é", "é😀"]);
  assert.deepEqual([...small.select({ maxLength: 0 })], [""]);
  assert.deepEqual(
    [0, 1, 2].flatMap((part) => [...small.shard(part, 3)]),
    all,
  );
});

test("an infinite language has no end to ask for", () => {
  const endless = new Language(/a*/);
  for (const ask of [() => endless.count(), () => endless.at(-1), () => [...endless.reversed()]]) {
    assert.throws(ask, InfiniteError);
  }
  assert.throws(() => endless.count(), { setting: "maxLength" });
  assert.deepEqual([...endless.slice(2, 4)], ["aa", "aaa"]);
  assert.deepEqual([endless.isFinite, endless.shortestLength], [false, 0]);
  assert.deepEqual([plates.isFinite, plates.longestLength, plates.stateCount], [true, 8, 9]);
});

test("a sample follows its options", () => {
  assert.deepEqual(small.sample(10, { distinct: true }).toSorted(), all.toSorted());
  assert.throws(() => small.sample(11, { distinct: true }), /only 10 words/);
  assert.throws(() => small.select({ length: 5 }).sample(1), /the lengths run from 0 to 2/);
  assert.notDeepEqual(plates.sample(5), plates.sample(5));
  assert.deepEqual(plates.sample(0), []);
  const byLength = new Language("[a-z]{1,9}").sample(2, { seed: 1n, byLength: true });
  assert.deepEqual(byLength, ["ltdxqu", "dvv"]);
  assert.equal(plates.approximateCount({ seed: 1 }), plates.count());
});

test("a sample depends on the caller's function alone, which may use the package or throw", () => {
  const drawn = (fraction) => plates.sample(3, { random: () => small.sample(1) && fraction });
  assert.deepEqual(drawn(0.25), drawn(0.25));
  assert.notDeepEqual(drawn(0.25), drawn(0.5));
  assert.throws(() => drawn(1), RangeError);
  assert.throws(() => plates.sample(1, { random: () => assert.fail("mine") }), /mine/);
});

test("a completion follows the text as it is typed", () => {
  const typed = new Language(/(GIFT|GOLD)-[0-9A-F]/).complete("G");
  assert.deepEqual(typed.nextSymbols.flat(), ["I", "I", "O", "O"]);
  assert.deepEqual([typed.push("O"), typed.push("X"), typed.text], [true, false, "GO"]);
  assert.deepEqual([typed.status, typed.forced, typed.words.count()], ["incomplete", "LD-", 16n]);
  assert.equal(typed.repair("7"), "GOLD-7");
  assert.equal(plates.complete("a").status, "dead");
  assert.deepEqual([plates.seek("AB"), plates.seek("a")], ["AB0", undefined]);
});

test("words may be bytes", () => {
  const bytes = new Language("\\xFF\\x00?|é", { bytes: true });
  const expected = [[0xff], [0xc3, 0xa9], [0xff, 0]].map((word) => Uint8Array.from(word));
  assert.deepEqual([...bytes], expected);
  assert.equal(bytes.indexOf(Buffer.from([0xff, 0])), 2n);
  assert.equal(new Language("?b", { syntax: "mask" }).difference("?d").count(), 246n);
});

test("an image opens as the language that it came from", () => {
  assert.deepEqual([...Language.fromFileBytes(small.compile({ index: true }))], all);
  assert.throws(() => small.slice(1).compile(), InputError);
});

test("the words of a random RegExp are those that it matches", () => {
  const { source } = fc.letrec((tie) => ({
    source: fc.oneof(
      { depthSize: "small" },
      fc.constantFrom("a", "B", ".", "[^a]", "\\b", "^", "$", "\\n"),
      fc.tuple(tie("source"), fc.constantFrom("", "|"), tie("source")).map((all) => all.join("")),
      fc
        .tuple(fc.constantFrom("(?:_)*", "(_)?", "(?=_)", "(?!_)", "(?<!_)"), tie("source"))
        .map(([form, inner]) => form.replace("_", () => inner)),
    ),
  }));
  const texts = [...words("[aAbB\\n]{0,3}")];
  const property = fc.property(source, fc.subarray([..."gimsuy"]), (text, flags) => {
    const whole = new RegExp(`(?<![^])(?:${text})(?![^])`, flags.join("").replace(/[gy]/g, ""));
    const language = new Language(new RegExp(text, flags.join("")), { alphabet: "any" });
    for (const each of texts) assert.equal(language.has(each), whole.test(each), inspect(each));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("dictionary order holds for every part", () => {
  const sorted = new Language("b|ab?|ba").select({ order: "dictionary" });
  assert.deepEqual([...sorted], ["a", "ab", "b", "ba"]);
  assert.deepEqual([sorted.indexOf("b"), sorted.at(1)], [2n, "ab"]);
  assert.deepEqual([...sorted.slice(1, 3).reversed()], ["b", "ab"]);
  assert.deepEqual([...sorted.select({ lower: "aa" })], ["ab", "b", "ba"]);
  assert.deepEqual([...sorted.startingWith("a")], ["a", "ab"]);
  assert.deepEqual([...sorted.select({ order: "shortlex" })], ["a", "b", "ab", "ba"]);
  assert.throws(() => small.slice(1).select({ order: "dictionary" }), /choose the order first/);
  assert.throws(() => small.select({ order: "reverse" }), RangeError);
  assert.throws(() => new Language("a*").select({ order: "dictionary" }).at(0), InfiniteError);
});

test("a packed DFA reads back", () => {
  const dfa = new Language("é+").compile({ dfa: true });
  assert.deepEqual([...dfa.slice(0, 4)], [0x89, 0x53, 0x4c, 0x44]);
  assert.deepEqual([...Language.fromFileBytes(dfa).slice(0, 2)], ["é", "éé"]);
  assert.throws(() => small.compile({ dfa: true, tableLength: 1 }), TypeError);
});

test("a short text, which has a shortcut, gets the verdict of its bytes", () => {
  const texts = ["", "a", "ab", "a\0", "é", "aé", "\u0161", "a\u0162", "😀", "\ud83d"];
  texts.push(
    ...[255, 256, 257].flatMap((length) => ["a".repeat(length), "a".repeat(length - 1) + "b"]),
  );
  for (const pattern of ["a*b", "a?.", "a{256}", "(.)\\1*"]) {
    const language = new Language(pattern);
    for (const words of [language, language.select({ minLength: 2 })]) {
      for (const text of texts) {
        const expected = text.isWellFormed() && words.has(Buffer.from(text));
        assert.equal(words.has(text), expected, `${pattern} on ${text}`);
      }
    }
  }
});
