import { type Job, SWITCHES } from "../state";
import { forC } from "./quoting";
import { given, SHOWN_WORDS, type Task } from "./task";

const FLAGS = {
  unicode: "SLX_UNICODE",
  search: "SLX_SEARCH",
  delimited: "SLX_DELIMITED",
  bytes: "SLX_AS_BYTES",
};

function sized(text: string): string {
  return `${forC(text)}, ${new TextEncoder().encode(text).length}`;
}

function struct(fields: Record<string, string | false>): string {
  const written = given(fields).map(([name, value]) => `.${name} = ${value}`);
  return `{${written.join(", ") || "0"}}`;
}

function syntaxFlag(syntax: string): string {
  return `SLX_SYNTAX_${syntax.toUpperCase().replace("-", "_")}`;
}

function readOptions(job: Job, syntax: Job["syntax"]): string {
  const flags = SWITCHES.filter((name) => job[name]).map((name) => FLAGS[name]);
  if (syntax) flags.push(syntaxFlag(syntax));
  return struct({ flags: flags.join(" | "), alphabet: job.alphabet && forC(job.alphabet) });
}

function filter(name: string, pattern: string, operation: string): string {
  return `
slx_language *${name};
check(slx_language_from_test(${sized(pattern)}, language, &options, &${name}, NULL));
check(slx_language_${operation}(language, ${name}, &options, &language, NULL));`;
}

function reading(task: Task): string {
  if (task.kind === "compare") {
    return `const slx_read_options right_options = ${readOptions(task, task.rightSyntax)};
slx_language *left, *right;
check(slx_language_from_matches(${sized(task.pattern)}, &options, &left, NULL));
check(slx_language_from_matches(${sized(task.right)}, &right_options, &right, NULL));`;
  }
  return `slx_language *language;
check(slx_language_from_pattern(${sized(task.pattern)}, &options, &language, NULL));${
    (task.and && filter("wanted", task.and, "intersection")) +
    (task.not && filter("unwanted", task.not, "difference"))
  }`;
}

function printingWords(create: string): string {
  return `slx_words *words;
check(${create});
const char *word;
size_t size;
for (int i = 0; i < ${SHOWN_WORDS} && slx_words_next(words, &word, &size) == SLX_OK; i++) print("", word, size);`;
}

/** Where the list has jumped to. */
function listing({ word, rank }: Extract<Task, { kind: "list" }>): string {
  if (!word && !rank) return printingWords("slx_words_create(language, &lengths, &words)");
  const start = word
    ? `rest.lower = ${forC(word)};\nrest.lower_size = ${new TextEncoder().encode(word).length};`
    : `slx_words *all;
check(slx_words_create(language, &lengths, &all));
check(slx_words_unrank(all, "${rank}", &rest.lower, &rest.lower_size));`;
  return `slx_selection rest = lengths;\n${start}\n${printingWords("slx_words_create(language, &rest, &words)")}`;
}

function question(task: Exclude<Task, { kind: "dot" }>): string {
  switch (task.kind) {
    case "list":
      return listing(task);
    case "sample": {
      const flags = task.byLength ? "SLX_BY_LENGTH" : "0";
      return printingWords(`slx_words_sample(language, &lengths, ${flags}, ${task.seed}, &words)`);
    }
    case "examples":
      return `slx_examples *examples;
check(slx_language_examples(language, &lengths, 0, &examples));
const slx_example *items;
size_t count;
check(slx_examples_valid(examples, &items, &count));
for (size_t i = 0; i < count; i++) print("valid: ", items[i].word, items[i].size);
check(slx_examples_invalid(examples, &items, &count));
for (size_t i = 0; i < count; i++) print("invalid: ", items[i].word, items[i].size);`;
    case "convert":
      return `slx_patterns *patterns;
check(slx_language_to_pattern${task.single ? "" : "s"}(language, ${syntaxFlag(task.to)}, &lengths, &patterns));
const char *const *items;
size_t count;
check(slx_patterns_all(patterns, &items, &count));
for (size_t i = 0; i < count; i++) printf("all: %s\\n", items[i]);
check(slx_patterns_none(patterns, &items, &count));
for (size_t i = 0; i < count; i++) printf("none: %s\\n", items[i]);`;
    case "complete":
      return `slx_completion *typed;
check(slx_language_complete(language, ${sized(task.text)}, &lengths, &typed));
slx_text_status status;
check(slx_completion_status(typed, &status));
puts(status == SLX_WORD ? "word" : status == SLX_INCOMPLETE ? "incomplete" : "dead");`;
    case "compare":
      return `slx_comparison *comparison;
check(slx_language_compare(left, right, &lengths, SLX_ANY_RELATION, &comparison));
const char *names[] = {"left only: ", "right only: ", "both: "}, *word;
size_t size;
for (slx_part part = SLX_LEFT_ONLY; part <= SLX_BOTH; part++)
  if (slx_comparison_witness(comparison, part, &word, &size) == SLX_OK)
    print(names[part], word, size);`;
  }
}

const PRINT = `
// A word may hold null bytes.
static void print(const char *label, const char *word, size_t size) {
  fputs(label, stdout);
  fwrite(word, 1, size, stdout);
  putchar('\\n');
}
`;

export function c(task: Task): string {
  if (task.kind === "dot") return "// The C library does not draw. The command and JavaScript do.";
  const lengths = struct({
    flags: task.maxLength === "0" && "SLX_HAS_MAX_LENGTH",
    min_length: task.minLength,
    max_length: task.maxLength,
  });
  const body = `const slx_read_options options = ${readOptions(task, task.syntax)};
const slx_selection lengths = ${lengths};
${reading(task)}
${question(task)}`;
  return `#include <shortlex.h>
#include <stdio.h>
#include <stdlib.h>

static void check(slx_status status) {
  if (status == SLX_OK) return;
  fprintf(stderr, "%s\\n", slx_last_message());
  exit(1);
}
${body.includes(" print(") ? PRINT : ""}
int main(void) {
${body.replace(/^/gm, "  ")}
}`;
}
