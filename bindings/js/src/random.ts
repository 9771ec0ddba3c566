/** Takes the options that say where random bits come from. */

import { type Check, checked, integer, wrongType } from "./checks";
import type { Arguments } from "./instance";

const KEY_BYTES = 32;

function seed(value: unknown, name: string): bigint {
  const number = integer(value, name);
  if (number === BigInt.asUintN(64, number)) return number;
  throw new RangeError(`${name} must be from 0 to 2 ** 64 - 1`);
}

/**
 * Draws a key from `random`. That function is not called from within the module, so it may throw,
 * or use the module itself.
 */
function key(random: unknown, name: string): Uint8Array {
  if (typeof random !== "function") throw wrongType(name, "a function", random);
  const view = new DataView(new ArrayBuffer(KEY_BYTES));
  for (let at = 0; at < KEY_BYTES; at += 4) {
    const fraction = (random as () => unknown)();
    if (typeof fraction !== "number" || !(fraction >= 0 && fraction < 1)) {
      throw new RangeError(`${name} must return a number from 0 to below 1, as Math.random does`);
    }
    view.setUint32(at, fraction * 2 ** 32, true);
  }
  return new Uint8Array(view.buffer);
}

export function checkedRandom(options: unknown, others: Record<string, Check> = {}): Arguments {
  const args = checked(options, { seed, random: key, ...others });
  if ("seed" in args && "random" in args) throw new TypeError("seed cannot go with random");
  return args;
}
