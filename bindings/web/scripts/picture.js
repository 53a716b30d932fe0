// Takes the picture of the page that the manual shows.

import { fileURLToPath } from "node:url";
import { launch, settled } from "../tests/browser.js";

const site = await launch();
const page = await site.open(
  { q: "x^3 - 6x^2 + 9x = 2" },
  { viewport: { width: 900, height: 1200 } },
);
await settled(page, "plot");
await page.evaluate(() => document.fonts.ready);
const { y, height } = await page.locator(".panels").boundingBox();
await page.screenshot({
  path: fileURLToPath(new URL("../../../docs/web.png", import.meta.url)),
  clip: { x: 0, y: 0, width: 885, height: y + height + 4 },
});
await site.close();
