// Converting beside refa. Needs `npm ci` first.
//
//   node bench-convert.mjs LOOK-AROUND.jsonl PAIRS.jsonl
//
// Each line of the first has a "pattern" between slashes, and each of the second a "left" and a "right".
import { readFileSync } from "node:fs";

import { DFA, JS, NFA, transform, Transformers } from "refa";
import { Language } from "shortlex";

const ROUNDS = 3;

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** @param {string | undefined} path @returns {Record<string, string>[]} */
function rowsOf(path) {
  const lines = readFileSync(path ?? "", "utf8")
    .trimEnd()
    .split("\n");
  return lines.map((line) => /** @type {Record<string, string>} */ (JSON.parse(line)));
}

/** Whether JavaScript takes `source` under the flag `u`. @param {string | undefined} source */
function isStrict(source) {
  try {
    return new RegExp(source ?? "", "u").unicode;
  } catch {
    return false;
  }
}

/** refa takes no anchors, which add nothing at the ends. @param {string} source */
const bare = (source) => source.replace(/^\^|(?<!\\)\$$/g, "");

/** It throws if refa's own rewriting leaves a look-around. @param {string} source @param {string} flags */
function dfaOf(source, flags) {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({
    source: bare(source),
    flags,
  }).parse();
  const dfa = DFA.fromFA(
    NFA.fromRegex(transform(Transformers.simplify(), expression), { maxCharacter }),
  );
  dfa.minimize();
  return dfa;
}

/** @param {string} left @param {string} right */
function difference(left, right) {
  const unwanted = dfaOf(right, "u");
  unwanted.complement();
  const dfa = DFA.fromIntersection(dfaOf(left, "u"), unwanted);
  dfa.minimize();
  return JS.toLiteral(dfa.toRegex(), { flags: { unicode: true, ignoreCase: false, dotAll: false } })
    .source;
}

/** The time, and the length of the result less its anchors. @param {() => string} convert */
function measured(convert) {
  try {
    const length = bare(convert()).length;
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      convert();
      return performance.now() - start;
    });
    return { length, time: median(times) };
  } catch {
    return undefined;
  }
}

/** @param {string} name @param {[() => string, () => string][]} jobs */
function report(name, jobs) {
  const results = jobs.map((tools) => tools.map(measured));
  const [ours, theirs] = [0, 1].map((tool) => results.filter((result) => result[tool]).length);
  const both = results.flatMap(([us, them]) => (us && them ? [{ us, them }] : []));
  const speed = median(both.map(({ us, them }) => them.time / us.time)).toFixed(1);
  const length = median(both.map(({ us, them }) => us.length / them.length)).toFixed(2);
  const noLonger = both.filter(({ us, them }) => us.length <= them.length).length;
  console.log(`of ${jobs.length} ${name} we convert ${ours}, and refa ${theirs}`);
  console.log(
    `on the ${both.length} that both convert: ${speed}× the speed, ${length}× the length, no longer on ${noLonger}`,
  );
}

report(
  "patterns with look-around",
  rowsOf(process.argv[2]).map(({ pattern = "" }) => {
    const end = pattern.lastIndexOf("/");
    const [source, flags] = [pattern.slice(1, end), pattern.slice(end + 1)];
    return [
      () =>
        new Language(pattern, { syntax: "js", delimited: true }).toPattern(
          flags.includes("u") ? "json-schema" : "js",
        ),
      () => JS.toLiteral(dfaOf(source, flags).toRegex()).source,
    ];
  }),
);
report(
  "differences",
  rowsOf(process.argv[3])
    .filter((pair) => [pair.left, pair.right].every(isStrict))
    .map(({ left = "", right = "" }) => [
      () =>
        new Language(new RegExp(left, "u"))
          .difference(new RegExp(right, "u"))
          .toPattern("json-schema"),
      () => difference(left, right),
    ]),
);
