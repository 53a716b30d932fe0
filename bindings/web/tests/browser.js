// Opens the built site in Chromium, under a sub-path. CHROMIUM names the program if PATH does not.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "../scripts/serve.js";

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1200, height: 900 };

function program() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH.split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find(existsSync);
}

export async function launch() {
  const { server, address } = await serve(0, "/some/folder/");
  const browser = await chromium.launch({ executablePath: program(), args: ["--disable-gpu"] });
  return {
    address,
    /** A page in a new context. `query` is a string, or the parameters as an object. */
    async open(query = "", options = {}, prepare = () => {}) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const page = await browser.newPage({ viewport: DESKTOP, permissions, ...options });
      await prepare(page);
      const search = typeof query === "string" ? query : `?${new URLSearchParams(query)}`;
      await page.goto(address + search);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** Waits until a part of the result has been filled. */
export async function settled(page, id = "answer") {
  await page.waitForSelector(`#${id}[aria-busy=false]`, { state: "attached" });
}
