// Times the page in Chromium, from a change of the input until its answer is laid out.
// Each quartic is new to the page, which has answered one quadratic before.

import { launch, settled } from "../tests/browser.js";

const QUARTICS = 100;

/** Park and Miller's generator, so that every run has the same equations. */
let seed = 1;
const coefficient = () => ((seed = (seed * 48271) % 2147483647) % 19) - 9;

function answerTime(input) {
  const [box, answer] = ["input", "answer"].map((id) => document.getElementById(id));
  return new Promise((resolve) => {
    const start = performance.now();
    new MutationObserver((_, observer) => {
      if (answer.ariaBusy !== "false") return;
      observer.disconnect();
      answer.getBoundingClientRect();
      resolve(performance.now() - start);
    }).observe(answer, { attributes: true });
    box.value = input;
    box.dispatchEvent(new Event("input"));
  });
}

const site = await launch();
const page = await site.open({ q: "x^2 = 2" });
await settled(page);
console.log(`first answer: ${(await page.evaluate(() => performance.now())).toFixed(0)} ms`);
await page.waitForTimeout(1000);

const times = [];
while (times.length < QUARTICS) {
  await settled(page, "plot");
  const terms = [3, 2, 1, 0].map((power) => ` + (${coefficient()})x^${power}`);
  times.push(await page.evaluate(answerTime, `x^4${terms.join("")} = 0`));
}
const sorted = times.toSorted((a, b) => a - b);
const shown = {
  first: times[0],
  median: sorted[QUARTICS / 2],
  "90%": sorted[0.9 * QUARTICS],
  slowest: sorted.at(-1),
};
for (const [name, time] of Object.entries(shown))
  console.log(`quartic, ${name}: ${time.toFixed(1)} ms`);
await site.close();
