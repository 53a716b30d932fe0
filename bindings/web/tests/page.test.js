// The page, used in Chromium. A test also fails on any error, or any request to another host.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import axe from "axe-core";
import { commands, load } from "../lib/index.js";
import { DESKTOP, launch, PHONE, settled } from "./browser.js";

/** It takes minutes. */
const SLOW = "x^9000 - x - 1 = 0";

const surds = await load();
const site = await launch();
const [pages, faults] = [[], []];
after(() => site.close());
afterEach(async () => {
  for (const page of pages.splice(0)) await page.context().close();
  assert.deepEqual(faults.splice(0), []);
});

async function open(query, options, prepare) {
  const page = await site.open(query, options, async (page) => {
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (sent) => sent.url().startsWith(site.address) || faults.push(sent.url()));
    await prepare?.(page);
  });
  pages.push(page);
  await settled(page);
  return page;
}

/** The LaTeX of the formulas in a part of the page, once that is filled. */
async function formulas(page, id = "answer") {
  await settled(page, id);
  assert.equal(await page.locator(".katex-error").count(), 0);
  return (await page.locator(`#${id} annotation`).allTextContents()).join("\n");
}

async function words(page, id = "answer") {
  await settled(page, id);
  return page.textContent(`#${id}`);
}

async function copied(page, name) {
  const button = page.getByRole("button", { name, exact: true });
  await button.click();
  await button.and(page.locator("[data-outcome=Copied]")).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

function includes(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `no ${part} in ${text}`);
}

test("it answers as you type, with the reading, the exact roots, decimals and the plot", async () => {
  const page = await open("");
  await page.keyboard.type("x^2 = 4x - 1");
  includes(await formulas(page), "x^{2} &= 4x - 1", "2 + \\sqrt{3} \\approx 3.73205080756888");
  await settled(page, "plot");
  assert.equal(await page.locator("#plot svg[role=img]").count(), 2);
  assert.equal(new URL(page.url()).searchParams.get("q"), "x^2 = 4x - 1");
  await page.fill("#input", "");
  assert.equal(await words(page), "");
  assert.ok(await page.isVisible("#welcome"));
});

test("it takes each kind of input without being told the kind", async () => {
  const page = await open("");
  for (const [input, answer, aside = ""] of [
    ["x^2 > 4", "(-\\infty, -2) \\cup (2, \\infty)"],
    ["x + y = 3\nx - y = 1", "(x, y) &= (2, 1)"],
    ["sqrt(5 + 2sqrt6)", "\\sqrt{2} + \\sqrt{3}", "x^{4} - 10x^{2} + 1"],
    ["x^2 - 4", "x_{1} &= -2", "(x - 2)(x + 2)"],
    ["a^2 - b^2", "(a - b)(a + b)"],
    ["Factor: x^3 - 1", "(x - 1)(x^{2} + x + 1)"],
    ["sqrt(9x^2)", "3\\left|x\\right|"],
    ["tan x = x, 1 < x < 5", "4.49340945790906"],
    ["\\frac{1}{x} = \\sqrt{2}", "\\frac{\\sqrt{2}}{2}"],
  ]) {
    await page.fill("#input", input);
    includes(await formulas(page), answer);
    includes(await formulas(page, "asides"), aside);
  }
});

test("every suggestion has an answer, and Back returns", async () => {
  const page = await open("");
  for (const link of await page.locator("#suggestions a").all()) {
    const input = await link.textContent();
    await link.click();
    await settled(page);
    assert.equal(await page.inputValue("#input"), input);
    assert.ok(await page.isVisible("#answer .results"), input);
    await page.goBack();
  }
});

test("a command and its options are held by the address", async () => {
  const page = await open({ q: "x^3 = 2" });
  await page.getByRole("radio", { name: "Approximate" }).check();
  await page.click("#options > summary");
  await page.getByLabel("List the real roots only").check();
  await page.getByLabel("Significant digits").fill("4");
  const answer = await formulas(page);
  assert.match(answer, /\\approx 1\.260\n/);
  const link = await copied(page, "Copy link");
  assert.equal(link, page.url());

  const shared = await open(new URL(link).search);
  assert.equal(await formulas(shared), answer);
  assert.ok(await shared.getByRole("radio", { name: "Approximate" }).isChecked());
  assert.equal(await shared.textContent("#options > summary"), "Options: real, digits 4");
});

test("a plus in an address is a space only where a form wrote it", async () => {
  for (const query of ["?q=x^2+1=5", "?q=x%5E2+%2B+1+%3D+5", "?q=x%5E2%20+%201%20%3D%205"]) {
    includes(await formulas(await open(query)), "x^{2} + 1 &= 5");
  }
  includes(await formulas(await open("?q=sqrt(1+8)")), "= 3");
});

test("every command answers, and every option in the library's table has its control", async () => {
  const page = await open({ q: "x^2 = 2" });
  const elsewhere = ["steps", "method", "latex", "json"];
  for (const { name, settings } of commands.filter(({ name }) => name !== "plot")) {
    await page.fill("#input", ["simplify", "minpoly"].includes(name) ? "sqrt(8)" : "x^2 - 2");
    await page.check(`#commands [value=${name}]`);
    await settled(page);
    assert.ok(await page.isVisible("#answer .results"), name);
    const shown = await page
      .locator(".settings label:not([hidden]) [name]")
      .evaluateAll((fields) => fields.map((field) => field.name));
    const wanted = settings.map(({ name }) => name).filter((name) => !elsewhere.includes(name));
    assert.deepEqual(shown.sort(), wanted.sort());
  }
});

test("steps come on request, by the methods that apply", async () => {
  const page = await open({ q: "x^3 + 18x = 6" });
  const methods = async () => {
    await page.waitForSelector("#method optgroup", { state: "attached" });
    return page.locator("#method option").evaluateAll((all) => all.map(({ value }) => value));
  };
  assert.equal(await words(page, "steps"), "");
  await page.click("#working > summary");
  const offered = await methods();
  for (const method of ["cardano", "ivory", "newton"]) assert.ok(offered.includes(method), method);
  for (const method of ["ferrari", "square", "hermite"])
    assert.ok(!offered.includes(method), method);
  for (const method of offered) {
    await page.selectOption("#method", method);
    assert.notEqual(await formulas(page, "steps"), "", method);
    assert.equal(await page.locator("#steps .remark").count(), 0, method);
  }
  await page.selectOption("#method", "ivory");
  includes(await words(page, "steps"), "In Ivory’s form");
  const steps = surds.render("solve", "x^3 + 18x = 6", { steps: true, method: "ivory" });
  assert.equal(await copied(page, "Copy steps as text"), steps);

  await page.fill("#input", "x^2 = x + 1");
  includes(await words(page, "steps"), "The method ivory solves cubics");
  assert.ok((await page.locator("#steps .step").count()) > 0);
  assert.ok((await methods()).includes("square"));
});

test("the buttons copy what the command would print, with the options for papers", async () => {
  const input = "x^3 - 6x^2 + 9x = 2";
  const page = await open({ q: input });
  const printed = (options) => surds.render("solve", input, options);
  assert.equal(await copied(page, "Copy LaTeX"), printed({ latex: true }));
  assert.equal(await copied(page, "Copy text"), printed());

  await page.click("#paper > summary");
  await page.check("[name=paper]");
  await page.selectOption("[name=env]", "gather");
  includes(await formulas(page), "2 \\pm \\sqrt{3}");
  assert.equal(await copied(page, "Copy LaTeX"), printed({ paper: true, env: "gather" }));
  assert.equal(await copied(page, "Copy text"), printed({ exact: true, pm: true, equation: true }));

  await page.check("[name=bare]");
  includes(await formulas(page), "\\sqrt{3}");
  includes(await page.textContent("#source"), "does not go with `env`");

  const script = await open({ q: input, format: "sympy" });
  await script.click("#paper > summary");
  assert.equal(await copied(script, "Copy this source"), printed({ format: "sympy" }));
  assert.equal(await copied(script, "Copy TikZ"), surds.plot(input, { format: "tikz" }));
  const [download] = await Promise.all([
    script.waitForEvent("download"),
    script.click("text=Save SVG"),
  ]);
  assert.equal(readFileSync(await download.path(), "utf8"), surds.plot(input));
});

test("an error points into the input, and leads to the option that mends it", async () => {
  const page = await open({ q: "𝑥² − √2 @ 1" });
  assert.equal(await page.textContent("#answer mark"), "@");
  assert.equal(await page.getAttribute("#input", "aria-invalid"), "true");
  await page.fill("#input", "tan x = x");
  await page.click("#answer button");
  await page.keyboard.type("1..5");
  includes(await formulas(page), "4.49340945790906");
  assert.equal(await page.getAttribute("#input", "aria-invalid"), null);
});

test("what is typed stays text", async () => {
  const markup = `<img src=x class=made><b class=made>`;
  const queries = [
    { q: markup },
    { q: `x^2 = 2 # </title>${markup}` },
    { q: "x = 1", in: markup },
    { q: "x = 1", steps: "", method: markup },
    { example: markup },
  ];
  for (const query of queries) {
    const page = await open(query);
    await settled(page, "plot");
    assert.equal(await page.locator(".made").count(), 0);
    if (!query.method && !query.q?.includes("#")) includes(await words(page), markup);
  }
});

test("a key cancels the solver, and no answer outlives its input", async () => {
  const page = await open({ q: "x^2 = 2" });
  await settled(page, "plot");
  await page.fill("#input", SLOW);
  await page.waitForSelector("#waiting");
  assert.equal(await page.locator("main .katex").count(), 0);
  const busy = page.workers().at(-1);
  await Promise.all([busy.waitForEvent("close"), page.fill("#input", "x^2 = 3")]);
  includes(await formulas(page), "\\sqrt{3}");

  await page.fill("#input", SLOW);
  await page.getByRole("button", { name: "Stop" }).click();
  includes(await words(page), "Stopped");
});

test("it survives a limit, a time-out and the deepest input", async () => {
  const page = await open({ q: SLOW, timeout: "0.2" });
  includes(await words(page), "time-out of 0.2 s");
  const nested = (depth) => `${"(".repeat(depth)}x${")".repeat(depth)} = 7`;
  const roomy = await open({ q: "x^99999 = 2" });
  assert.ok(await roomy.isVisible("#answer .failure"));
  await roomy.fill("#input", nested(5000));
  assert.match(await words(roomy), /nest|deep/);
  await roomy.fill("#input", nested(195));
  includes(await formulas(roomy), "x &= 7");
  await roomy.fill("#input", `x = ${"\\frac{1}{1+".repeat(90)}1${"}".repeat(90)}`);
  includes(await formulas(roomy), "0.618033988749895");
});

test("a vast answer is set a portion at a time", async () => {
  const page = await open({ q: "x^2 = 2", digits: "50000" });
  const before = (await formulas(page)).length;
  await page.getByRole("button", { name: "Show more" }).click();
  assert.ok((await formulas(page)).length > Math.max(before, 100_000));
});

test("a module that failed to arrive is fetched again", async () => {
  const refuse = (page) => page.route("**/first.wasm", (route) => route.fulfill({ status: 503 }));
  const page = await open({ q: "x = 1" }, {}, refuse);
  includes(await words(page), "could not be loaded");
  await page.unrouteAll();
  faults.length = 0;
  await page.fill("#input", "2x = 4");
  includes(await formulas(page), "x &= 2");
});

test("the examples can be browsed, each with its verification", async () => {
  const page = await open("");
  await page.click("#examples > summary");
  await page.waitForSelector("#contents summary");
  for (const paper of await page.locator("#contents summary").all()) await paper.click();
  await page
    .locator("#contents a")
    .nth(surds.examples().length - 1)
    .waitFor();
  await page.click("#contents a[href$=ivory-ex1]");
  includes(
    await words(page),
    "Verified.",
    "Ivory, A New Method",
    "The paper beside the computation",
  );
  includes(await formulas(page), "M &= 3 + 2A + B = 2");
  const { input } = surds.examples().find(({ id }) => id === "ivory-ex1");
  assert.equal(await page.inputValue("#input"), input);
  await page.getByRole("link", { name: "Next example" }).click();
  includes(await words(page), "Verified.");
  assert.match(page.url(), /example=ivory-ex2/);
  await page.fill("#input", "x = 1");
  assert.ok(!(await words(page)).includes("Verified"));
});

test("the keyboard alone reaches the steps and the buttons", async () => {
  const page = await open("");
  await page.keyboard.type("x^2 = 9");
  await page.keyboard.press("Enter");
  await settled(page);
  const tabTo = async (label) => {
    for (let presses = 0; presses < 12; presses += 1) {
      await page.keyboard.press("Tab");
      if (await page.evaluate((label) => document.activeElement.textContent === label, label))
        return;
    }
    assert.fail(`Tab does not reach ${label}`);
  };
  await tabTo("Copy text");
  await page.keyboard.press("Enter");
  await page.waitForSelector("[data-outcome]");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "x₁ = −3\nx₂ = 3");
  await tabTo("Steps");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#method optgroup", { state: "attached" });
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await settled(page, "steps");
  assert.ok(new URL(page.url()).searchParams.has("method"));
  assert.equal(await page.evaluate(() => document.activeElement.id), "method");
});

test("a touch screen has keys for the signs", async () => {
  const page = await open("", { viewport: PHONE, hasTouch: true, isMobile: true });
  await page.keyboard.type("x");
  await page.getByRole("button", { name: "equals" }).tap();
  await page.getByRole("button", { name: "square root" }).tap();
  await page.keyboard.type("8");
  includes(await formulas(page), "x &= 2\\sqrt{2}");
});

test("a screen reader hears the answer once the typing stops, and finds MathML", async () => {
  const page = await open("", {}, (page) => page.clock.install());
  await page.clock.pauseAt(Date.now() + 60_000);
  for (const input of ["x^2", "x^2 =", "x^2 = 9"]) {
    await page.fill("#input", input);
    await settled(page);
    await page.clock.runFor(300);
    assert.equal(await page.getByRole("status").textContent(), "");
  }
  await page.clock.runFor(1000);
  assert.equal(await page.getByRole("status").textContent(), "Solution: x₁ = −3\nx₂ = 3");
  assert.equal(await page.locator("#answer math").count(), 2);
});

for (const [viewport, colorScheme] of [
  [PHONE, "dark"],
  [DESKTOP, "light"],
]) {
  test(`at ${viewport.width} px, ${colorScheme}: nothing overflows, and axe finds no fault`, async () => {
    for (const query of [
      "",
      { q: "x^3 - 6x + 2 = 0", steps: "", method: "graeffe" },
      { q: "x^2 = 3^150 + 1" },
      { q: "a + b = c" },
      { example: "hutton-series-ex1" },
    ]) {
      const page = await open(query, { viewport, colorScheme });
      await settled(page, "plot");
      await page.evaluate(async () => {
        for (const id of ["options", "paper"]) document.getElementById(id).open = true;
        await new Promise(requestAnimationFrame);
        await document.fonts.ready;
        await new Promise(requestAnimationFrame);
      });
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.ok(width <= viewport.width, `${JSON.stringify(query)} is ${width} px wide`);
      await page.evaluate(axe.source);
      // The glyphs that KaTeX draws are hidden from a screen reader, and are most of the page.
      // axe takes a header that holds only MathML for an empty one.
      const { violations } = await page.evaluate(() =>
        window.axe.run(
          { exclude: [".katex-html", "svg *"] },
          { resultTypes: ["violations"], rules: { "empty-table-header": { enabled: false } } },
        ),
      );
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
        [],
      );
    }
  });
}

test("at most 1.5 MB come before the first answer, whatever its kind", async (t) => {
  const requests = [];
  const page = await open({ q: "x^4 - 4x^2 + x + 1 = 0" }, {}, async (page) => {
    await page.route("**/rest.wasm", () => {});
    page.on("requestfinished", (request) => requests.push(request));
  });
  for (const input of await page.locator("#suggestions a").allTextContents()) {
    await page.fill("#input", input);
    await page.waitForSelector("#answer .results");
  }
  await page.evaluate(() => document.fonts.ready);
  let bytes = 0;
  for (const request of requests) {
    const { responseBodySize, responseHeadersSize } = await request.sizes();
    bytes += responseBodySize + responseHeadersSize;
  }
  t.diagnostic(`${bytes} bytes in ${requests.length} requests`);
  assert.ok(500_000 < bytes && bytes <= 1_500_000, `${bytes} bytes`);
});

test("a first answer that needs the rest of the module waits for it", async () => {
  const page = await open({ q: "x^3 - 6x + 2", do: "inspect" });
  includes(await words(page), "Galois group");
});
