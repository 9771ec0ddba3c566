// Builds `dist` from `native` and `src`.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateRawSync } from "node:zlib";

import { build } from "esbuild";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

/** @param {string} program @param {string[]} args */
const run = (program, ...args) => execFileSync(program, args, { stdio: ["ignore", 2, 2] });

const TARGET = "wasm32-unknown-unknown";
const cargo = process.platform === "win32" ? "cargo" : "../../firmware/cargo-cross";
const built = process.env.CARGO_TARGET_DIR ?? "../../target/javascript";
const crate = ["--manifest-path", "native/Cargo.toml", "--target-dir", built];
process.env.BUILD_STD = "std,panic_abort";
run(cargo, "build", "--release", "--locked", "--target", TARGET, ...crate);
const module = readFileSync(`${built}/${TARGET}/release/shortlex_js.wasm`);

rmSync("dist", { recursive: true, force: true });

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: process.cwd(),
  bundle: true,
  keepNames: true,
  target: "es2022",
  platform: "node",
  logLevel: "warning",
};

// One CommonJS file serves `import` too, so a program that uses both has one module and one of each class.
await build({
  ...common,
  entryPoints: ["src/index.ts"],
  outfile: "dist/index.js",
  alias: { fflate: "fflate/browser" },
  banner: {
    js: `/*! It includes fflate.\n${readFileSync("node_modules/fflate/LICENSE", "utf8")}*/`,
  },
  define: {
    PACKED_MODULE: JSON.stringify(deflateRawSync(module, { level: 9 }).toString("base64")),
    MODULE_SIZE: String(module.length),
  },
});

// fast-check comes in both forms, and an arbitrary must be of the one that its user has.
const arbitrary = {
  ...common,
  entryPoints: ["src/fast-check.ts"],
  external: ["fast-check", "shortlex"],
};
await build({ ...arbitrary, format: "cjs", outfile: "dist/fast-check.js" });
await build({ ...arbitrary, format: "esm", outfile: "dist/fast-check.mjs" });

run(process.execPath, "node_modules/typescript/bin/tsc", "--project", "src");
copyFileSync("dist/fast-check.d.ts", "dist/fast-check.d.mts");
