// The npm package, packed, and installed in a folder outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

const HOME = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "surds-"));
after(() => rmSync(folder, { recursive: true }));

const run = (program, words, cwd = folder) =>
  execFileSync(program, words, { cwd, encoding: "utf8" });
const packed = run("npm", ["pack", "--silent", "--pack-destination", folder], HOME).trim();
writeFileSync(join(folder, "package.json"), `{"type": "module"}`);
run("npm", ["install", "--silent", "--offline", "--no-audit", `./${packed}`]);
writeFileSync(join(folder, "all.js"), `export * from "surds";`);
const { commands, load, SurdsError } = await import(pathToFileURL(join(folder, "all.js")));
const surds = await load();

function failure(call) {
  try {
    call();
  } catch (error) {
    assert.ok(error instanceof SurdsError, error);
    return error;
  }
  assert.fail("there was an answer");
}

test("each command answers", () => {
  const { roots } = surds.solve("x^2 = 4x - 1", { digits: 5 });
  assert.deepEqual(
    roots.map(({ value, re }) => [value.text, re]),
    [
      ["2 − √3", "0.26795"],
      ["2 + √3", "3.7321"],
    ],
  );
  assert.equal(surds.simplify("sqrt(5 + 2sqrt6)").result.value.text, "√2 + √3");
  assert.equal(surds.minpoly("sqrt2 + sqrt3").polynomial.ascii, "x^4 - 10*x^2 + 1");
  assert.equal(surds.factor("x^3 + x").product.text, "x(x² + 1)");
  assert.equal(surds.approx("tan x = x", { in: "1..5", digits: 10 }).roots[0].re, "4.493409458");
  assert.equal(surds.inspect("x^2 - 4").discriminant.text, "16");
  assert.match(surds.plot("x^2 = 2"), /^<svg/);
  for (const { name } of commands) assert.equal(typeof surds[name], "function", name);
});

test("one answer is written in several ways, even after it is freed", () => {
  const answer = surds.answer("solve", "x^2 = 4x - 1", { exact: true });
  assert.equal(answer.render({ pm: true }), "x = 2 ± √3");
  answer.free();
  assert.equal(answer.render({ pm: true, env: "inline" }), "$x = 2 \\pm \\sqrt{3}$");
  assert.equal(answer.text({ pm: true, env: "inline" }), "x = 2 ± √3");
  assert.deepEqual(
    answer.blocks(345).map(({ role }) => role),
    ["heading", "results"],
  );
});

test("an error has its kind, its remedy and its place in the string", () => {
  const input = "𝑥² − √2 @ 1";
  const { kind, span } = failure(() => surds.solve(input));
  assert.deepEqual([kind, input.slice(span.start, span.end)], ["syntax", "@"]);
  assert.equal(failure(() => surds.solve("a + b = c")).remedy, "var");
  assert.equal(failure(() => surds.solve("x", { colour: "red" })).kind, "usage");
  assert.equal(failure(() => surds.solve(12)).kind, "usage");
  assert.equal(failure(() => surds.replay("newton-1")).kind, "usage");
});

test("a limit and a time-out leave it usable", () => {
  assert.equal(failure(() => surds.solve("x^99999999999 = 2")).kind, "limit");
  assert.equal(failure(() => surds.solve("x^2 = 2", { digits: 2 ** 32 + 5 })).kind, "limit");
  assert.equal(failure(() => surds.solve("x^9000 - x - 1", { timeout: 0.05 })).kind, "timeout");
  assert.equal(surds.solve("2x = 1").roots[0].value.text, "1/2");
});

test("the deepest input allowed fits the stack", () => {
  for (const [open, close] of [
    ["(", ")"],
    ["sqrt(1+", ")"],
    ["\\frac{1}{1+", "}"],
    ["sin(", ")"],
    ["-", ""],
  ]) {
    const nested = (depth) => `x = ${open.repeat(depth)}1${close.repeat(depth)}`;
    assert.match(failure(() => surds.solve(nested(10_000))).message, /nest|deep/, open);
    for (const depth of [60, 99, 199]) {
      try {
        surds.answer("solve", nested(depth), { timeout: 0.5 }).blocks(345);
      } catch (error) {
        assert.ok(error.json, `${open} at ${depth}: ${error.message}`);
      }
    }
  }
});

test("a trap leaves it usable, and earlier answers too", () => {
  const earlier = surds.answer("solve", "x^2 = 4");
  // The clock is the one way into a running solver.
  performance.now = () => {
    throw new RangeError("Maximum call stack size exceeded");
  };
  const { kind } = failure(() => surds.solve("x^2 = 3"));
  delete performance.now;
  assert.equal(kind, "limit");
  assert.equal(surds.solve("x^2 = 3").roots[1].value.text, "√3");
  assert.equal(earlier.render(), "x₁ = −2\nx₂ = 2");
});

test("every example of the papers is verified", () => {
  const examples = surds.examples();
  assert.ok(examples.length > 150);
  for (const { id } of examples) {
    assert.equal(JSON.parse(surds.replay(id).render({ json: true })).verified, true, id);
  }
});

test("the manual's program has sound types, and prints what it says", () => {
  const manual = readFileSync(join(HOME, "../../docs/web.md"), "utf8");
  const program = /```js\n(.*?)```/s.exec(manual)[1];
  const refused = [
    `{ method: "newton" }`,
    `{ positive: true }`,
    `{ real: "yes" }`,
    `{ latex: true }`,
  ];
  const misuses = refused.map((options) => `// @ts-expect-error\nsurds.solve("x", ${options});\n`);
  writeFileSync(join(folder, "typed.ts"), program + misuses.join(""));
  const strictly = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  run(process.execPath, [join(HOME, "node_modules/typescript/bin/tsc"), ...strictly, "typed.ts"]);

  writeFileSync(join(folder, "manual.js"), program);
  const said = Array.from(program.matchAll(/; \/\/ (.*)/g), (match) => `${match[1]}\n`);
  assert.equal(run(process.execPath, ["manual.js"]), said.join(""));
});
