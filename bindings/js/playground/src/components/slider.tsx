import type { JSX } from "preact";

import { brief } from "../format";
import type { Target } from "./jump";

const MAX_STEPS = 1000n;

interface Props {
  total: bigint;
  rank: bigint;
  onJump: (target: Target) => void;
}

/** It spans the whole list, which a scroll bar cannot. */
export function Slider({ total, rank, onJump }: Props): JSX.Element {
  const last = total - 1n;
  const steps = last < MAX_STEPS ? last : MAX_STEPS;
  return (
    <input
      type="range"
      aria-label="Place in the list"
      aria-valuetext={`rank ${brief(rank)}`}
      max={Number(steps)}
      // It is rounded up, and a jump down, so that a jump leaves the thumb where it was put.
      value={Number((rank * steps + last - 1n) / last)}
      onInput={({ currentTarget }) =>
        onJump({ rank: (BigInt(currentTarget.value) * last) / steps })
      }
    />
  );
}
