/** The WebAssembly, which the build puts into this file so that no bundler has a file to find. */

// For a browser, the build takes `unpack-browser.ts` in its place.
import { unpack } from "./unpack-node";

/** The module, packed and in base 64. */
declare const PACKED_MODULE: string;
declare const MODULE_SIZE: number;

let compiled: WebAssembly.Module | undefined;

export function compiledModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(unpack(PACKED_MODULE, MODULE_SIZE)));
}
