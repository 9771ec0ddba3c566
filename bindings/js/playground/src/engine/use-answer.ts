import { useEffect, useState } from "preact/hooks";

import { engineFor } from "./engine";
import type { Answer, Name, Questions } from "./messages";

/** While the next answer is worked out the last one stays, so that the page does not flicker. */
export type Latest<N extends Name> = Partial<Answer<N>> & { isStale: boolean };

export function useAnswer<N extends Name>(name: N, ...args: Parameters<Questions[N]>): Latest<N> {
  const key = JSON.stringify(args, (_, value: unknown) =>
    typeof value === "bigint" ? value.toString() : value,
  );
  const [last, setLast] = useState<{ key: string; answer: Answer<N> }>();
  useEffect(
    () =>
      engineFor(name).ask(name, args, (answer) => {
        setLast({ key, answer });
      }),
    [name, key],
  );
  return { ...last?.answer, isStale: last?.key !== key };
}
