import { Language, LimitError, ShortlexError } from "shortlex";

import type { Answer, Question, Refusal } from "./messages";
import { QUESTIONS } from "./questions";
import { FieldError } from "./reading";

function refusalOf(error: unknown): Refusal {
  if (error instanceof FieldError) return { ...refusalOf(error.cause), field: error.field };
  const message = error instanceof Error ? error.message : String(error);
  const { setting, span } = error instanceof ShortlexError ? error : ({} as Partial<Refusal>);
  return { message, cause: error instanceof LimitError ? "limit" : "input", setting, span };
}

function answer({ name, args }: Question): Answer {
  try {
    return { value: (QUESTIONS[name] as (...args: unknown[]) => never)(...args) };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}

onmessage = (event: MessageEvent<Question>) => {
  postMessage(answer(event.data));
};

// The library is started before the first question, which would otherwise seem slow and be cut short.
new Language("");
postMessage("ready");
