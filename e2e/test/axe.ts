import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

export const LOOKS = {
  "wide and light": { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  "375 px and dark": { viewport: { width: 375, height: 740 }, colorScheme: "dark", hasTouch: true },
};

/** Fails the test, once it has ended, for what axe finds on the page and for scrolling sideways. */
export async function check(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect.soft(found, page.url()).toEqual([]);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect.soft(overflow, `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}
