import { expect } from "@playwright/test";

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });
/** Next has an alert of its own, which announces each new page. */
export const alert = (page) => page.locator("form").getByRole("alert");
export const rows = (page) => page.locator("tbody tr:visible");
export const titles = (page) => page.locator("[data-row-title]");

export async function fillRequest(
  page,
  { scope = "AWS prod read-only", purpose = "Check a deploy", justification = "On call." } = {},
) {
  await page.getByLabel("Scope").fill(scope);
  await page.keyboard.press("Tab");
  await page.getByLabel("Purpose").fill(purpose);
  await page.getByLabel("Justification").fill(justification);
}

/** Submits the new-request form, and gives the request's id once its page is shown. */
export async function submitRequest(page) {
  await button(page, "Submit request").click();
  await expect(region(page, "Timeline")).toBeVisible();
  return page.url().split("/").at(-1);
}

/** Presses a button that opens a dialog, and gives the dialog. */
export async function openDialog(within, name) {
  await button(within, name).click();
  const dialog = (within.page?.() ?? within).getByRole("dialog");
  await expect(dialog).toBeVisible();
  return dialog;
}

/** Opens a dialog, fills in its reason and confirms with the button of the same name. */
export async function confirm(within, name, reason) {
  const dialog = await openDialog(within, name);
  if (reason) await dialog.getByRole("textbox").fill(reason);
  await button(dialog, name).click();
  await expect(dialog).toBeHidden();
}
