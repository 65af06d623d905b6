import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  launchOptions: [{ executablePath: process.env.E2E_BROWSER }, { scope: "worker" }],
  baseURL: process.env.E2E_WEB_URL,

  /**
   * `visit(person, path, options)` opens a page in a browser of that person's own; with no person, signed out.
   * A script error, a hydration mismatch or a breach of the Content-Security-Policy there fails the test.
   */
  visit: async ({ browser, baseURL }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (person, path, options = {}) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      context.on("weberror", (error) => faults.push(error.error().message));
      await context.exposeFunction("reportFault", (fault) => faults.push(fault));
      await context.addInitScript(() =>
        addEventListener("securitypolicyviolation", (event) =>
          window.reportFault(`${event.violatedDirective} blocked ${event.blockedURI} in ${event.sourceFile}`),
        ),
      );
      if (person)
        await context.addCookies([{ name: "daypass_dev_user", value: person.bearer, url: baseURL }]);
      const page = await context.newPage();
      await page.goto(path);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },
});
