import { forPython as quote } from "./quoting";
import { given, SHOWN_WORDS, type Task } from "./task";

function keywords(pairs: [string, string][]): string[] {
  return pairs.map(([name, value]) => `${name}=${value}`);
}

function question(task: Exclude<Task, { kind: "compare" | "dot" }>): string {
  const text = (value: string) => quote(value) + (task.hasBytes ? ".encode()" : "");
  switch (task.kind) {
    case "list": {
      const start = task.word
        ? `.select(lower=${text(task.word)})`
        : task.rank && `[${task.rank}:]`;
      return `for _, word in zip(range(${SHOWN_WORDS}), words${start}):\n    print(word)`;
    }
    case "sample": {
      const options = keywords(given({ seed: task.seed, by_length: task.byLength && "True" }));
      return `for word in words.sample(${SHOWN_WORDS}, ${options.join(", ")}):\n    print(word)`;
    }
    case "examples":
      return "print(words.examples())";
    case "convert":
      return `print(words.${task.single ? "to_pattern" : "to_patterns"}(${quote(task.to)}))`;
    case "complete":
      return `typed = words.complete(${text(task.text)})
print(typed.status, typed.forced, typed.next_symbols)`;
  }
}

export function python(task: Task): string {
  if (task.kind === "dot")
    return "# The Python package does not draw. The command and JavaScript do.";
  const options = keywords(
    task.options.map(([name, value]) => [name, value === true ? "True" : quote(value)]),
  );
  const lengths = keywords(given({ min_length: task.minLength, max_length: task.maxLength }));
  if (task.kind === "compare") {
    const [left, right] = [task.syntax, task.rightSyntax];
    const syntaxes = given({
      left_syntax: left && quote(left),
      right_syntax: right && quote(right),
    });
    const all = [
      quote(task.pattern),
      quote(task.right),
      ...options,
      ...keywords(syntaxes),
      ...lengths,
    ];
    return `import shortlex\n\nprint(shortlex.compare(${all.join(", ")}))`;
  }
  const steps = [
    `words = shortlex.Language(${[quote(task.pattern), ...options].join(", ")})`,
    task.and && `words &= ${quote(task.and)}`,
    task.not && `words -= ${quote(task.not)}`,
    lengths.length > 0 && `words = words.select(${lengths.join(", ")})`,
    question(task),
  ];
  return `import shortlex\n\n${steps.filter(Boolean).join("\n")}`;
}
