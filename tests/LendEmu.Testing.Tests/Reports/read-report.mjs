// Opens a report in a real browser, clicks through it, and prints what a reader would have met.
//   node read-report.mjs CHROMIUM PAGE [SCREENSHOT]
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, file, screenshot] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
try {
  // Without the page's own policy in the way, markup that slipped through would run and load.
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, bypassCSP: true, offline: true });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);

  const liquidation = page.locator(".step", { hasText: "liquidates" }).first();
  const tree = liquidation.locator(".tree").last();
  const treeShownAtFirst = await tree.isVisible();
  await liquidation.locator("summary").click();
  const seen = {
    requests: requests.length,
    title: await page.title(),
    heading: await page.locator("h2").first().innerText(),
    foreignElements: await page.locator("script, img, iframe, [onerror]").count(),
    comparison: await page.locator(".comparison tr").nth(1).innerText(),
    treeShownAtFirst,
    tree: (await tree.isVisible()) ? await tree.innerText() : null,
    charts: await page.locator("figure").evaluateAll((figures) =>
      figures.map((figure) => {
        const [frame, line] = ["svg", "polyline"].map((part) => figure.querySelector(part).getBoundingClientRect());
        const fits = line.width > frame.width / 2 && line.height > 0 && line.top >= frame.top && line.bottom <= frame.bottom && line.right <= frame.right;
        return `${figure.querySelector("figcaption").textContent}: ${figure.querySelector(".legend").textContent.trim()}${fits ? "" : " (not in view)"}`;
      })),
  };
  if (screenshot) await page.screenshot({ path: screenshot, fullPage: true });
  await page.setViewportSize({ width: 390, height: 800 });
  console.log(JSON.stringify({ ...seen, overflowsOnAPhone: await page.evaluate(() => document.documentElement.scrollWidth > innerWidth) }));
} finally {
  await browser.close();
}
