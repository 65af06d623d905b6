import { test as base, expect } from "./test/fixtures.ts";
import { alert, button, fillRequest, link, openDialog, rows, submitRequest } from "./test/pages.ts";
import { must, someone } from "./test/people.ts";
import { startRelay } from "./test/relay.ts";
import { startWeb } from "./test/stack.ts";

/** A second web, with no trace exporter, that reaches the API through a relay. */
const test = base.extend({
  web: [
    async ({ launchOptions: _ }, use) => {
      const relay = await startRelay(process.env.E2E_API_URL);
      const { url, stop } = await startWeb({ API_URL: relay.url });
      await use({ url, relay });
      await stop();
      relay.stop();
    },
    { scope: "worker" },
  ],
});

test("with the API away every page says so, and recovers without a reload", async ({ visit, web }) => {
  const admin = someone("admin,requester");
  const { id } = await admin.file();
  web.relay.mode = "down";
  const page = await visit(admin, `${web.url}/healthz`);
  await expect(page.locator("body")).toContainText("ok");
  for (const path of [
    "/",
    "/access-requests/new",
    `/access-requests/${id}`,
    "/grants",
    "/overview",
    "/deliveries",
    "/people",
    "/settings/tokens",
    "/audit",
  ]) {
    await page.goto(web.url + path);
    await expect(page.getByRole("heading", { name: "Daypass is not answering" })).toBeVisible();
  }
  web.relay.mode = "pass";
  await link(page, "API tokens").click();
  await expect(link(page, "Audit log")).toBeVisible();
  await expect(page.getByRole("heading", { name: "You have no tokens" })).toBeVisible();

  web.relay.mode = "down";
  await link(page, "Audit log").click();
  await expect(page.getByRole("heading", { name: "Daypass is not answering" })).toBeVisible();
  web.relay.mode = "pass";
  await button(page, "Try again").click();
  await expect(rows(page)).toHaveCount(20);
});

test("a decision that cannot be sent keeps its reason", async ({ visit, web }) => {
  const { id } = await someone().file();
  const page = await visit(someone("approver"), `${web.url}/access-requests/${id}`);
  const dialog = await openDialog(page, "Deny");
  await dialog.getByLabel("Reason").fill("Ask the owning team.");
  web.relay.mode = "down";
  await button(dialog, "Deny").click();
  await expect(alert(page)).toContainText("The API could not be reached.");
  web.relay.mode = "pass";
  await button(dialog, "Deny").click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("main")).toContainText("Ask the owning team.");
});

test("a request that is sent again after a lost reply is filed once", async ({ visit, web }) => {
  const requester = someone();
  const page = await visit(requester, `${web.url}/access-requests/new`);
  await fillRequest(page);
  web.relay.mode = "lose replies";
  await button(page, "Submit request").click();
  await expect(alert(page)).toBeVisible();
  web.relay.mode = "pass";
  const id = await submitRequest(page);
  expect((await must(requester.api.accessRequests.list())).items).toMatchObject([{ id }]);
});

test("a download starts before the export ends, and fails when it is cut short", async ({ visit, web }) => {
  const page = await visit(someone("approver"), `${web.url}/audit`);
  web.relay.mode = "leave replies open";
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Download JSONL").click()]);
  web.relay.cut();
  expect(await download.failure()).not.toBeNull();
  web.relay.mode = "pass";
});

test("with no exporter, the web's trace still continues into the audit event", async ({ visit, web }) => {
  const page = await visit(someone(), `${web.url}/access-requests/new`);
  await fillRequest(page);
  const id = await submitRequest(page);
  const { headers } = web.relay.calls.findLast(({ method }) => method === "POST");
  const { items } = await must(someone("approver").api.auditEvents.list({ subject: id }));
  expect(items.map(({ data }) => data.trace_id)).toEqual([headers.traceparent.split("-")[1]]);
});
