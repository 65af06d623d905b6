import { once } from "node:events";
import { expect, test } from "@playwright/test";
import { createBookshop } from "./src/server.ts";

const server = createBookshop();
test.beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
test.afterAll(() => server.close().closeAllConnections());
test.beforeEach(async ({ page }) => {
  await page.goto(`http://127.0.0.1:${server.address().port}`);
  await expect(page.getByText("Showing 1 to 10 of 120 entries")).toBeVisible();
});

const column = (page, number) => page.locator(`#books tbody td:nth-child(${number})`);

test("DataTables pages and sorts on the server", async ({ page }) => {
  await page.getByLabel("Next").click();
  await expect(column(page, 1).first()).toHaveText("The Amber River");
  await page.getByLabel("entries per page").selectOption("50");
  await page.getByLabel("Last").click();
  await expect(page.getByText("Showing 101 to 120 of 120 entries")).toBeVisible();
  await expect(column(page, 1).last()).toHaveText("The Winter Tower");

  const header = (name) => page.locator("#books th", { hasText: name });
  await header("Price").click();
  await expect(column(page, 4).first()).toHaveText("5.50");
  await header("Price").click();
  await expect(column(page, 4).first()).toHaveText("27.50");
  await header("Author").click();
  await header("Year").click({ modifiers: ["Shift"] });
  await expect(page.locator("#books tbody tr").first().locator("td")).toHaveText([
    "The Amber Atlas",
    "Ada Ashby",
    "1901",
    "5.50",
  ]);
});

test("DataTables searches titles, authors and years", async ({ page }) => {
  const search = page.getByLabel("Search:");
  await search.fill("salt m");
  await expect(column(page, 1)).toHaveText(["The Salt Mill"]);
  await search.fill("émile o'h");
  await expect(column(page, 2)).toHaveText(["Émile O'Hale", "Émile O'Hale"]);
  await search.fill("1984");
  await expect(column(page, 3)).toHaveText(["1984"]);
  await search.fill("%");
  await expect(page.getByText("Showing 0 to 0 of 0 entries")).toBeVisible();
  await search.fill("x".repeat(2001));
  await expect(page.locator("#fault")).toContainText("at most 2,000 characters");
});

test("Select2 loads more as it is scrolled, until the list ends", async ({ page }) => {
  await page.locator(".select2-selection").click();
  const authors = page.locator(".select2-results__option--selectable");
  for (const count of [10, 20, 30, 40]) {
    await expect(authors).toHaveCount(count);
    await page.locator(".select2-results__options").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  }
  await expect(authors).toHaveCount(48);
  expect(new Set(await authors.allTextContents()).size).toBe(48);
  await expect(page.getByText("Loading more results")).toHaveCount(0);
});

test("Select2 searches, and its choice narrows the table's own search", async ({ page }) => {
  await page.locator(".select2-selection").click();
  await page.locator(".select2-search__field").fill("BRUNO e");
  await expect(page.locator(".select2-results__option")).toHaveText(["Bruno Eklund"]);
  await page.getByRole("option", { name: "Bruno Eklund" }).click();
  await expect(column(page, 1)).toHaveText(["The Broken Atlas", "The Northern Atlas", "The Winter Atlas"]);
  await page.getByLabel("Search:").fill("winter");
  await expect(column(page, 1)).toHaveText(["The Winter Atlas"]);
});
