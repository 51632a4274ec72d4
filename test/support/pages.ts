import { chromium } from "playwright";
import { launchOptions } from "../../scripts/browser.js";

export function launchBrowser() {
  return chromium.launch(launchOptions());
}

/** A new page, with a list of its errors and of its requests for anything outside this machine, which are refused. */
export async function watchedPage(browser, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 620 }, ...options });
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.route(
    (url) => url.protocol.startsWith("http") && url.hostname !== "localhost",
    (route) => {
      faults.push(`A request for ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page, faults };
}
