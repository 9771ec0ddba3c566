import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import { Language } from "shortlex";

const isCached = (words) => words.state.handle.isCached;

/** Pushes every other object out of the cache, unless it is costly to make again. */
function crowd() {
  const [first, language, upper] = [new Language("a"), new Language("b+"), "b".repeat(2000)];
  while (isCached(first)) language.select({ upper });
}

/** Runs `program` where the module cannot grow past 64 MiB. */
function inLittleMemory(program) {
  const flags = ["--wasm-max-mem-pages=1024", "--max-old-space-size=64"];
  const code = `const { Language } = require("shortlex"); ${program}`;
  return execFileSync(process.execPath, [...flags, "--eval", code], { encoding: "utf8" });
}

test("objects go on as they were after others have taken their memory", () => {
  const content = Buffer.from("b\na\n");
  const list = Language.fromFileBytes(content, { format: "words" });
  content.fill("x");
  const part = new Language("?w1?d", { syntax: "mask", wordLists: [list] }).slice(8, 14);
  const [up, down, typed] = [part[Symbol.iterator](), part.reversed(), list.complete()];
  typed.push("b");
  const taken = [];
  for (let round = 0; round < 4; round++, crowd()) taken.push(up.next().value, down.next().value);
  assert.deepEqual(taken, ["a8", "b3", "a9", "b2", "b0", "b1", "b1", "b0"]);
  assert.deepEqual([typed.text, typed.status, part.count()], ["b", "word", 6n]);
});

test("a long chain of operations is made again without recursion", () => {
  let language = new Language("a");
  const other = new Language("[ab]");
  for (let step = 0; step < 15000; step++) language = language.intersection(other);
  language[Symbol.dispose]();
  crowd();
  assert.deepEqual([...language], ["a"]);
});

test("the end of a loop of unions outlasts newer objects, and the steps before it do not", () => {
  const steps = [new Language("w0")];
  for (let step = 1; step < 2000; step++) steps.push(steps.at(-1).union(`w${step}`));
  crowd();
  assert.deepEqual(steps.filter(isCached), steps.slice(-1));
  assert.deepEqual(
    [steps[1999].has("w7"), steps[1999].count(), steps[99].count()],
    [true, 2000n, 100n],
  );
});

test("the cache grows until it holds the objects that are used in turn", () => {
  const program = `
    const language = new Language("b+"), upper = "b".repeat(4000);
    const all = Array.from({ length: 6000 }, () => language.select({ upper }));
    const cached = () => all.filter((words) => words.state.handle.isCached).length;
    const before = cached();
    for (let round = 0; round < 4; round++) all.forEach((words) => words.has("b"));
    console.log(before < 6000, cached());`;
  const code = `const { Language } = require("shortlex"); ${program}`;
  assert.equal(
    execFileSync(process.execPath, ["--eval", code], { encoding: "utf8" }),
    "true 6000\n",
  );
});

test("large objects give their memory back, however few they are", () => {
  const program = `
    let memory;
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) { super(...args); memory = this.exports.memory; }
    };
    const { Language } = require("shortlex");
    // Each holds its end, which takes 8 MB.
    const language = new Language("a|b+"), upper = "b".repeat(2e6);
    const all = Array.from({ length: 80 }, () => language.select({ upper }));
    console.log(memory.buffer.byteLength < 400e6, all[0].has("a"));`;
  const output = execFileSync(process.execPath, ["--eval", program], { encoding: "utf8" });
  assert.equal(output, "true true\n");
});

test("what is disposed of still works", () => {
  const language = new Language("[ab]");
  const [part, typed] = [language.slice(1), language.complete("a")];
  for (const each of [language, language, part, typed]) each[Symbol.dispose]();
  assert.deepEqual([[...part], typed.status, language.count()], [["b"], "word", 2n]);
});

test("a million languages fit in little memory, with no yield and no restart", () => {
  const program = `
    let instances = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) { super(...args); instances++; }
    };
    for (let made = 0; made < 1e6; made++) Language.fromWords(["a"]);
    console.log(instances);`;
  assert.equal(inLittleMemory(program), "1\n");
});

test("a call that is cut short leaves the module usable", () => {
  const words = new Language("[ab]*a[ab]{20}a[ab]*");
  const endless = () => {
    for (;;) words.sample(100000);
  };
  assert.throws(() => runInNewContext("endless()", { endless }, { timeout: 200 }), /timed out/);
  assert.deepEqual([...words.slice(0, 1)], ["a".repeat(22)]);
});

test("a lack of memory leaves the module usable", () => {
  const program = `
    const kept = new Language(/[a-c]{2}/), listing = kept[Symbol.iterator]();
    for (const greedy of [
      () => new Language("[a-z]{1900000}"),
      () => Language.fromFileBytes(new Uint8Array(1e8)),
    ]) {
      try { greedy(); } catch (error) { console.log(error.name, listing.next().value, kept.count()); }
    }`;
  assert.equal(inLittleMemory(program), "LimitError aa 9n\nLimitError ab 9n\n");
});
