/**
 * Node's `process`, if there is one. It gives access to Node's modules without an import, which
 * would trouble bundlers.
 */

import type * as util from "node:util";

const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;

/** What has `TextEncoder` and `TextDecoder`. jsdom hides the global ones from the tests that it runs. */
export function textCodecs(): typeof globalThis | typeof util {
  return (
    ("TextEncoder" in globalThis ? undefined : node?.getBuiltinModule?.("node:util")) ?? globalThis
  );
}
