/** A worker that answers one question at a time, and gives way when its answer is no longer wanted. */

import type { Answer, Name, Question, Questions } from "./messages";

/** Starting a new worker takes about this long, so it is not worth stopping one sooner. */
const GRACE_MS = 200;

/** A worker that has failed to load is tried again after this long. */
const RETRY_MS = 2000;

interface Request {
  question: Question;
  /** It is gone once the answer is no longer wanted. */
  receive: ((answer: Answer) => void) | undefined;
}

class Engine {
  #worker = this.#start();
  #isReady = false;
  #waiting: Request[] = [];
  #current: Request | undefined;

  /** Returns a function that withdraws the question. */
  ask<N extends Name>(
    name: N,
    args: Parameters<Questions[N]>,
    receive: (answer: Answer<N>) => void,
  ): () => void {
    const request = { question: { name, args }, receive } as Request;
    this.#waiting.push(request);
    this.#sendNext();
    return () => {
      request.receive = undefined;
      this.#waiting = this.#waiting.filter((other) => other !== request);
      setTimeout(() => {
        if (this.#current === request) this.#restart();
      }, GRACE_MS);
    };
  }

  #start(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer | "ready">) => {
      if (data === "ready") this.#isReady = true;
      else this.#current?.receive?.(data);
      this.#current = undefined;
      this.#sendNext();
    };
    worker.onerror = () => {
      const refusal = {
        message: "the library did not load; the page keeps trying",
        cause: "network",
      } as const;
      for (const request of this.#waiting) request.receive?.({ refusal });
      setTimeout(() => {
        if (this.#worker === worker) this.#restart();
      }, RETRY_MS);
    };
    return worker;
  }

  #restart(): void {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    [this.#worker, this.#isReady, this.#current] = [this.#start(), false, undefined];
  }

  #sendNext(): void {
    if (!this.#isReady || this.#current) return;
    this.#current = this.#waiting.shift();
    if (this.#current) this.#worker.postMessage(this.#current.question);
  }
}

/** Counting may take seconds, and the other questions should not wait for it. */
const [counting, others] = [new Engine(), new Engine()];

export function engineFor(name: Name): Engine {
  return name === "count" || name === "plot" ? counting : others;
}
