import { check, LOOKS } from "./test/axe.ts";
import { expect, test } from "./test/fixtures.ts";
import { button, confirm, link, rows, titles } from "./test/pages.ts";
import { someone } from "./test/people.ts";
import { UNDELIVERABLE } from "./test/webhook.ts";

test("an admin sees what is stuck, retries it and discards it", { tag: "@own-stack" }, async ({ visit }) => {
  const admin = someone("admin");
  const { id } = await someone().file({ purpose: UNDELIVERABLE });
  const page = await visit(admin, `/deliveries?subject=${id}`, LOOKS["375 px and dark"]);
  await expect(link(page, "Deliveries")).toBeInViewport({ ratio: 1 });
  await expect(rows(page)).toHaveText([/Request filed.*HTTP 422.*Webhook siem.*\d+ failed/]);
  await check(page);

  await button(page, "Retry now").click();
  await expect(page.getByRole("status")).toHaveText("Trying Webhook siem again now");
  await confirm(rows(page), "Discard", "The receiver will never take it.");
  await expect(rows(page)).toHaveCount(0);

  await page.goto(`/audit?actor_id=${admin.id}&action__starts_with=delivery.`);
  await expect(titles(page)).toHaveText(["Delivery discarded", "Delivery retried"]);
});

test("the deliveries are not open to an approver", async ({ visit }) => {
  const page = await visit(someone("approver"), "/deliveries");
  await expect(page.getByRole("main")).toContainText("This is not open to you");
  await expect(link(page, "Deliveries")).toHaveCount(0);
});
