// Builds `dist` from `native` and `src`.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

import { buildModule, packWithBrotli, packWithLzma } from "./build-native.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const module = buildModule("shortlex-js");
const lzmaModule = buildModule("shortlex-js-lzma");
// Each DFA has a memory of its own, so the stack is small.
const dfaModule = buildModule("shortlex-js-dfa", "-zstack-size=8192");

/** @param {Buffer} bytes */
const literal = (bytes) => JSON.stringify(bytes.toString("base64"));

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
const main = { ...common, entryPoints: ["src/index.ts"], minify: true };
const MODULE_SIZE = String(module.length);
await build({
  ...main,
  outfile: "dist/index.js",
  define: { MODULE_SIZE, PACKED_MODULE: literal(packWithBrotli(module)) },
});
await build({
  ...main,
  outfile: "dist/browser.js",
  define: {
    MODULE_SIZE,
    PACKED_MODULE: literal(packWithLzma(module)),
    LZMA_MODULE: literal(lzmaModule),
  },
  plugins: [
    {
      name: "unpack",
      setup(bundler) {
        bundler.onResolve({ filter: /unpack-node$/ }, () => ({
          path: resolve("src/unpack-browser.ts"),
        }));
      },
    },
  ],
});

// fast-check comes in both forms, and an arbitrary must be of the one that its user has. A page may
// load `dfa.mjs` with no bundler.
const others = {
  ...common,
  entryPoints: ["src/fast-check.ts", "src/dfa.ts"],
  outdir: "dist",
  external: ["fast-check", "shortlex"],
  define: { DFA_MODULE: literal(dfaModule) },
};
await build({ ...others, format: "cjs" });
await build({ ...others, format: "esm", outExtension: { ".js": ".mjs" } });

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "src"], {
  stdio: ["ignore", 2, 2],
});
// Only the declarations that an entry leads to are shipped.
const shipped = new Set(["index.d.ts", "fast-check.d.ts", "dfa.d.ts"]);
for (const file of shipped) {
  const imports = readFileSync(`dist/${file}`, "utf8").matchAll(/"\.\/([\w-]+)"/g);
  for (const [, name] of imports) shipped.add(`${name}.d.ts`);
}
for (const file of readdirSync("dist")) {
  if (file.endsWith(".d.ts") && !shipped.has(file)) rmSync(`dist/${file}`);
}
for (const name of ["fast-check", "dfa"]) copyFileSync(`dist/${name}.d.ts`, `dist/${name}.d.mts`);
