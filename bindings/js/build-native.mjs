// Builds the WebAssembly modules of `native`, and packs the main one.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { brotliCompressSync, constants } from "node:zlib";

const TARGET = "wasm32-unknown-unknown";
const cargo = process.platform === "win32" ? "cargo" : "../../firmware/cargo-cross";
const built = process.env.CARGO_TARGET_DIR ?? "../../target/javascript";
const workspace = ["--locked", "--manifest-path", "native/Cargo.toml", "--target-dir", built];

/** @param {string} name @param {string[]} linkerFlags */
export function buildModule(name, ...linkerFlags) {
  const flags = ["--compress-relocations", ...linkerFlags].map((flag) => `-Clink-arg=${flag}`);
  const args = ["rustc", "--release", "--lib", "-p", name, "--target", TARGET, ...workspace];
  const env = { ...process.env, BUILD_STD: "std,panic_abort" };
  execFileSync(cargo, [...args, "--", ...flags], { stdio: ["ignore", 2, 2], env });
  return readFileSync(`${built}/${TARGET}/release/${name.replaceAll("-", "_")}.wasm`);
}

/** @param {Buffer} module */
export function packWithBrotli(module) {
  return brotliCompressSync(module, {
    params: { [constants.BROTLI_PARAM_SIZE_HINT]: module.length },
  });
}

/** @param {Buffer} module */
export function packWithLzma(module) {
  const args = ["run", "--release", "-p", "shortlex-js-lzma", "--example", "pack", ...workspace];
  return execFileSync(cargo, args, {
    input: module,
    stdio: ["pipe", "pipe", 2],
    maxBuffer: Infinity,
  });
}
