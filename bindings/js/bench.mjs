// The package beside randexp and fast-check. Needs `npm ci` first.
//
//   node bench.mjs [PATTERNS.jsonl...]    where each line has a "pattern"
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";

import fc from "fast-check";
import RandExp from "randexp";
import { Language } from "shortlex";
import { words } from "shortlex/fast-check";

const WORKLOADS = [
  /^[A-Z]{2}\d{6}$/,
  /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/,
  /^[a-z0-9._-]{1,30}@[a-z]{1,20}\.(com|org)$/,
  /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,
];
const [ROUNDS, BATCH, SAMPLES_TO_CHECK] = [9, 1000, 20];

/** @typedef {(pattern: RegExp) => (count: number) => string[]} Tool */

/** @param {() => string} one @returns {(count: number) => string[]} */
const repeated = (one) => (count) => Array.from({ length: count }, one);

/** @param {fc.Arbitrary<string>} arbitrary @returns {(count: number) => string[]} */
const sampled = (arbitrary) => (count) => fc.sample(arbitrary, count);

/** @type {Record<string, Tool>} */
const TOOLS = {
  "sample(n)": (pattern) => {
    const language = new Language(pattern);
    return (count) => language.sample(count);
  },
  "sample(1)": (pattern) => {
    const language = new Language(pattern);
    return repeated(() => /** @type {string} */ (language.sample(1)[0]));
  },
  randexp: (pattern) => {
    const generator = new RandExp(pattern);
    return repeated(() => generator.gen());
  },
  "our arbitrary": (pattern) => sampled(words(pattern)),
  stringMatching: (pattern) => sampled(fc.stringMatching(pattern)),
};
const RATIOS = /** @type {const} */ ([
  ["sample(n)", "randexp"],
  ["sample(1)", "randexp"],
  ["our arbitrary", "stringMatching"],
]);

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** @param {string[]} cells */
function row(...cells) {
  console.log(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
}

/** @param {() => unknown} work */
function callsPerMillisecond(work) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 100; calls++) work();
  return calls / (performance.now() - start);
}

/** The two take turns, so that a slow moment of the machine falls on both. */
function speeds() {
  row("pattern", ...RATIOS.map(([ours, theirs]) => `${ours} / ${theirs}`));
  for (const pattern of WORKLOADS) {
    const ratios = RATIOS.map((pair) => {
      const [ours, theirs] = pair.map((name) => TOOLS[name]?.(pattern));
      const round = () =>
        callsPerMillisecond(() => ours?.(BATCH)) / callsPerMillisecond(() => theirs?.(BATCH));
      return `${median(Array.from({ length: ROUNDS }, round)).toFixed(1)}×`;
    });
    row(pattern.source, ...ratios);
  }
}

/** @param {string} line @returns {RegExp[]} none if JavaScript cannot read it */
function regExpOf(line) {
  const { pattern } = /** @type {{pattern: string}} */ (JSON.parse(line));
  try {
    return [new RegExp(pattern, /\\p\{|[^\0-\uffff]/iu.test(pattern) ? "u" : "")];
  } catch {
    return [];
  }
}

/** @param {string} file */
function validity(file) {
  const patterns = readFileSync(file, "utf8").trim().split("\n").flatMap(regExpOf);
  console.log(`\n${file}: JavaScript reads ${patterns.length} patterns`);
  row("tool", "patterns that give strings", "strings", "of which the RegExp rejects");
  for (const [name, tool] of Object.entries(TOOLS)) {
    const verdicts = patterns.map((pattern) => {
      const check = () => tool(pattern)(SAMPLES_TO_CHECK).map((text) => pattern.test(text));
      try {
        // A tool may never end, and nor may the RegExp on a string that it rejects.
        return /** @type {boolean[]} */ (runInNewContext("check()", { check }, { timeout: 5000 }));
      } catch {
        return [];
      }
    });
    const [taken, all] = [verdicts.filter((some) => some.length > 0), verdicts.flat()];
    row(name, ...[taken.length, all.length, all.filter((isValid) => !isValid).length].map(String));
  }
}

function sizeAndStart() {
  const folder = dirname(fileURLToPath(import.meta.resolve("shortlex")));
  for (const name of ["index.js", "browser.js", "dfa.mjs"]) {
    const { length } = gzipSync(readFileSync(join(folder, name)), { level: 9 });
    console.log(`${name}: ${(length / 1000).toFixed(1)} KB gzipped`);
  }

  const pattern = /[A-Z]{2}[0-9]{6}/;
  const bytes = `new Uint8Array([${new Language(pattern).compile({ dfa: true }).join()}])`;
  const programs = Object.entries({
    shortlex: `const [word] = require("shortlex").words(${pattern})`,
    "shortlex/dfa": `new (require("shortlex/dfa").PackedDfa)(${bytes}).complete("AB")`,
    randexp: `new (require("randexp").default)(${pattern}).gen()`,
  });
  /** @param {string} first */
  const milliseconds = (first) => {
    const program = `const start = performance.now(); ${first}; console.log(performance.now() - start)`;
    return Number(execFileSync(process.execPath, ["--eval", program], { cwd: folder }));
  };
  const rounds = Array.from({ length: 21 }, () => programs.map(([, code]) => milliseconds(code)));
  for (const [index, [name]] of programs.entries()) {
    const time = median(rounds.map((round) => round[index] ?? NaN));
    console.log(`${name}: ${time.toFixed(1)} ms to load and give a first answer`);
  }
  console.log();
}

sizeAndStart();
speeds();
process.argv.slice(2).forEach(validity);
