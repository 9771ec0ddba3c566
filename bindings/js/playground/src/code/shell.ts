import { forShell } from "./quoting";
import { given, SHOWN_WORDS, type Task } from "./task";

function ownFlags(task: Task): [string, string | true][] {
  const filters = given({ and: task.and, not: task.not });
  const limit: [string, string] = ["limit", String(SHOWN_WORDS)];
  switch (task.kind) {
    case "list":
      return [...filters, ...given({ from: task.word, skip: task.rank }), limit];
    case "sample":
      return [...filters, limit, ["seed", task.seed], ...(task.byLength ? [BY_LENGTH] : [])];
    case "examples":
    case "dot":
      return filters;
    case "complete":
      return [...filters, ["prefix", task.text]];
    case "convert":
      return [...filters, ["to", task.to], ...(task.single ? [] : [SPLIT])];
    case "compare":
      return given({ "left-syntax": task.syntax, "right-syntax": task.rightSyntax });
  }
}

const SPLIT: [string, true] = ["split", true];
const BY_LENGTH: [string, true] = ["by-length", true];

export function shell(task: Task): string {
  const lengths = given({ "min-length": task.minLength, "max-length": task.maxLength });
  const flags = [...task.options, ...lengths, ...ownFlags(task)];
  const patterns = task.kind === "compare" ? [task.pattern, task.right] : [task.pattern];
  if ([...flags.flat(), ...patterns].some((text) => String(text).includes("\0"))) {
    return String.raw`# A command cannot be passed a null character. In a pattern, write \x00.`;
  }
  // After `=` and after `--`, a text that starts with a dash is no flag.
  const written = flags.map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${forShell(value)}`,
  );
  const operands = patterns.map(forShell);
  const hasDash = patterns.some((pattern) => pattern.startsWith("-"));
  const rest = hasDash ? [...written, "--", ...operands] : [...operands, ...written];
  return ["shortlex", task.kind, ...rest].join(" ");
}
