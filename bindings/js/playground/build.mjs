// Builds the page into `playground/dist`. With `--serve [PORT]`, it then serves it to this machine.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { context } from "esbuild";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const page = await context({
  absWorkingDir: process.cwd(),
  entryPoints: [
    "index.html",
    "icon.svg",
    "src/style/main.css",
    "src/main.tsx",
    "src/graphviz.ts",
    "src/engine/worker.ts",
  ],
  entryNames: "[name]",
  loader: { ".html": "copy", ".svg": "copy" },
  outdir: "dist",
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
});
await page.rebuild();

const [flag, port = "8000"] = process.argv.slice(2);
if (flag === "--serve") {
  const server = await page.serve({ servedir: "dist", host: "127.0.0.1", port: Number(port) });
  console.log(`The playground is at http://127.0.0.1:${server.port}/`);
} else {
  await page.dispose();
}
