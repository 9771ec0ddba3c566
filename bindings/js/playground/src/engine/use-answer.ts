import { useEffect, useState } from "preact/hooks";

import { engineFor } from "./engine";
import type { Answer, Name, Questions } from "./messages";

/** Most answers come sooner than this, so an error that still holds does not flicker at each key. */
const STALE_REFUSAL_MS = 150;

/**
 * The newest answer, which `isStale` if it is to an earlier question. A stale value stays in the page,
 * faded, until the next one comes. A stale refusal soon goes, since it would blame what is now typed.
 */
export type Latest<N extends Name> = Partial<Answer<N>> & { isStale: boolean };

export function useAnswer<N extends Name>(name: N, ...args: Parameters<Questions[N]>): Latest<N> {
  const key = JSON.stringify(args, (_, value: unknown) =>
    typeof value === "bigint" ? value.toString() : value,
  );
  const [last, setLast] = useState<{ key: string; answer: Answer<N> }>();
  useEffect(() => {
    const withdraw = engineFor(name).ask(name, args, (answer) => setLast({ key, answer }));
    const timer = setTimeout(() => {
      setLast((last) => (last?.answer.refusal && last.key !== key ? undefined : last));
    }, STALE_REFUSAL_MS);
    return () => {
      withdraw();
      clearTimeout(timer);
    };
  }, [name, key]);
  return { ...last?.answer, isStale: last?.key !== key };
}
