import { forJavaScript as quote } from "./quoting";
import { given, SHOWN_WORDS, type Task } from "./task";

function object(pairs: [string, string][]): string {
  return `{ ${pairs.map(([name, value]) => `${name}: ${value}`).join(", ")} }`;
}

function lastArgument(pairs: [string, string][]): string {
  return pairs.length > 0 ? `, ${object(pairs)}` : "";
}

function question(task: Exclude<Task, { kind: "compare" }>): string {
  switch (task.kind) {
    case "dot":
      return "console.log(words.dot());";
    case "list":
      return `let left = ${SHOWN_WORDS};
for (const word of words${task.word ? `.select({ lower: ${quote(task.word)} })` : task.rank && `.slice(${task.rank}n)`}) {
  console.log(word);
  if (--left === 0) break;
}`;
    case "sample": {
      const options = object(given({ seed: task.seed, byLength: task.byLength && "true" }));
      return `for (const word of words.sample(${SHOWN_WORDS}, ${options})) console.log(word);`;
    }
    case "examples":
      return "console.log(words.examples());";
    case "convert":
      return `console.log(words.${task.single ? "toPattern" : "toPatterns"}(${quote(task.to)}));`;
    case "complete":
      return `const typed = words.complete(${quote(task.text)});
console.log(typed.status, typed.forced, typed.nextSymbols);`;
  }
}

export function javaScript(task: Task): string {
  const options = task.options.map(([name, value]): [string, string] => [
    name,
    value === true ? "true" : quote(value),
  ]);
  const lengths = given({ minLength: task.minLength, maxLength: task.maxLength });
  if (task.kind === "compare") {
    const [left, right] = [task.syntax, task.rightSyntax];
    const syntaxes = given({ leftSyntax: left && quote(left), rightSyntax: right && quote(right) });
    const rest = lastArgument([...options, ...syntaxes, ...lengths]);
    return `import { compare } from "shortlex";

console.log(compare(${quote(task.pattern)}, ${quote(task.right)}${rest}));`;
  }
  const steps = [
    `new Language(${quote(task.pattern)}${lastArgument(options)})`,
    task.and && `intersection(${quote(task.and)})`,
    task.not && `difference(${quote(task.not)})`,
    lengths.length > 0 && `select(${object(lengths)})`,
  ];
  return `import { Language } from "shortlex";

const words = ${steps.filter(Boolean).join("\n  .")};
${question(task)}`;
}
