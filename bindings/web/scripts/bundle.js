// From the module and its glue in generated/, makes the package in lib/ and the site in dist/.

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import * as glue from "../generated/surds.js";
import { declarations } from "./options.js";

const LICENCES = ["LICENSE-APACHE", "LICENSE-MIT"];

glue.initSync({ module: readFileSync("generated/whole.wasm") });
writeFileSync("generated/options.ts", declarations(JSON.parse(glue.commands())));

for (const folder of ["lib", "dist"]) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const licence of LICENCES) copyFileSync(`../../docs/${licence}`, `${folder}/${licence}`);
}
copyFileSync("generated/whole.wasm", "lib/surds.wasm");
for (const part of ["first", "rest"]) copyFileSync(`generated/${part}.wasm`, `dist/${part}.wasm`);

// Every browser that runs the module reads WOFF2.
const onlyWoff2 = {
  name: "only-woff2",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /, url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g,
        "",
      ),
      loader: "css",
    }));
  },
};

const shared = { bundle: true, format: "esm", target: "es2022", logLevel: "warning" };
await build({ ...shared, entryPoints: ["js/index.ts"], outdir: "lib" });
await build({
  ...shared,
  entryPoints: ["page/main.ts", "page/worker.ts", "page/style.css"],
  outdir: "dist",
  minify: true,
  loader: { ".woff2": "file" },
  assetNames: "fonts/[name]",
  plugins: [onlyWoff2],
});
for (const file of ["index.html", "icon.svg"]) copyFileSync(`page/${file}`, `dist/${file}`);
copyFileSync("node_modules/katex/LICENSE", "dist/LICENSE-KATEX");
