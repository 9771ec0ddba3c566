// Times one call of each kind. benches/calls/table.py describes the arguments and the output.
import assert from "node:assert";
import { readFileSync } from "node:fs";

import { Language, LimitError } from "shortlex";

const [TURN_MILLISECONDS, TURNS] = [10, 5];
let jobs = 0;

/** Returns what runs `work` for one turn, and gives the nanoseconds of each run. @param {() => unknown} work */
function turns(work) {
  // Each job gets a loop of its own, which the engine can then compile for that job alone.
  const repeat = new Function("work", "runs", `while (runs-- > 0) work(); // job ${++jobs}`);
  let runs = 1;
  const milliseconds = () => {
    const start = performance.now();
    repeat(work, runs);
    return performance.now() - start;
  };
  // A single slow run may be work that is done only once.
  while (Math.min(milliseconds(), milliseconds()) < TURN_MILLISECONDS) runs *= 2;
  return () => (1e6 * milliseconds()) / runs;
}

/** The two take turns. @param {string} call @param {() => unknown} ours @param {RegExp} [peer] */
function report(call, ours, peer) {
  const timers = (peer ? [ours, () => peer.test(word)] : [ours]).map(turns);
  const times = Array.from({ length: TURNS }, () => timers.map((timer) => timer()));
  const [best, theirs] = timers.map((_, side) => Math.min(...times.map((each) => each[side] ?? 0)));
  console.log([call, best, ...(peer ? ["RegExp.test", theirs] : [])].join("\t"));
}

/** @param {() => void} work */
function unlessRefused(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
}

const [source = "", word = ""] = process.argv.slice(3).map((file) => readFileSync(file, "utf8"));
const isList = process.argv[2] === "words";
const language = isList ? Language.fromWords(source.split("\n")) : new Language(source);
const other = new Language("[a-m].*");
assert(language.has(word));

report("membership", () => language.has(word), isList ? undefined : new RegExp(`^${source}$`));
report("complete, push", () => language.complete().push(word));
report("seek", () => language.seek(word));
unlessRefused(() => {
  const rank = language.indexOf(word);
  report("rank", () => language.indexOf(word));
  report("unrank", () => language.at(rank));
});
unlessRefused(() => report("one sample", () => language.sample(1)));
report("first word", () => {
  const [first] = language;
  return first;
});
report("intersection", () => language.intersection(other));
