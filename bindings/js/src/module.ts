/** The WebAssembly, which the build puts into this file so that no bundler has a file to find. */

import { inflateSync } from "fflate";

import { nodeZlib } from "./platform";

/** The module, deflated and in base 64. */
declare const PACKED_MODULE: string;
declare const MODULE_SIZE: number;

function unpack(packed: string): Uint8Array<ArrayBuffer> {
  // Node's own code is ten times as fast.
  const zlib = nodeZlib();
  if (zlib) return zlib.inflateRawSync(Buffer.from(packed, "base64"), { chunkSize: MODULE_SIZE });

  const characters = atob(packed);
  const deflated = new Uint8Array(characters.length);
  for (let at = 0; at < deflated.length; at++) deflated[at] = characters.charCodeAt(at);
  const module = new Uint8Array(MODULE_SIZE);
  inflateSync(deflated, { out: module });
  return module;
}

let compiled: WebAssembly.Module | undefined;

export function compiledModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(unpack(PACKED_MODULE)));
}
