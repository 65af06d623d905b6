import { expect, test } from "./test/fixtures.ts";
import { listen } from "./test/listen.ts";
import { alert, button, fillRequest, submitRequest } from "./test/pages.ts";
import { someone } from "./test/people.ts";
import { startWeb } from "./test/stack.ts";

const signInAsBob = (page) => page.getByRole("button", { name: "Sign in as bob" }).click();

test("signing in returns to the page that was asked for, and signing out ends the session", async ({
  visit,
}) => {
  const page = await visit(null, "/access-requests?status=denied");
  await expect(page.getByLabel("Dev mode")).toBeVisible();
  await signInAsBob(page);
  await expect(page).toHaveURL("/access-requests?status=denied");
  expect(await page.context().cookies()).toMatchObject([
    { name: "daypass_dev_user", httpOnly: true, sameSite: "Lax" },
  ]);

  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/sign-in");
  await page.goto("/audit");
  await expect(page).toHaveURL("/sign-in?next=%2Faudit");
});

test("signing in never returns to another site", async ({ visit }) => {
  const elsewhere = await listen((_, response) => response.end("elsewhere"));
  const page = await visit(
    null,
    `/sign-in?next=${encodeURIComponent(elsewhere.url.replace("http:", "/./"))}`,
  );
  await signInAsBob(page);
  await expect(page).toHaveURL("/access-requests?can=decide").finally(elsewhere.stop);
});

test("a cookie that names nobody leads to the sign-in page", async ({ visit }) => {
  await expect(await visit({ bearer: "%3Cnobody%3E" }, "/grants")).toHaveURL("/sign-in?next=%2Fgrants");
});

test("a form that outlives its session says so and keeps what was typed", async ({ visit }) => {
  const page = await visit(someone(), "/access-requests/new");
  await fillRequest(page);
  const cookies = await page.context().cookies();
  await page.context().clearCookies();
  await button(page, "Submit request").click();
  await expect(alert(page)).toContainText("You are signed out");
  await page.context().addCookies(cookies);
  await submitRequest(page);
});

test("a write from a page of another origin is refused", async ({ visit, baseURL }) => {
  const elsewhere = await listen((_, response) =>
    response
      .setHeader("content-type", "text/html")
      .end(`<form method="post" action="${baseURL}/access-requests"><button>Send</button></form>`),
  );
  const page = await visit(someone(), elsewhere.url);
  const [reply] = await Promise.all([
    page.waitForResponse(/access-requests/),
    button(page, "Send").click(),
  ]).finally(elsewhere.stop);
  expect(reply.status()).toBe(403);
});

test("each page has a strict policy with a nonce of its own", async ({ request }) => {
  const policy = async (path) => (await request.get(path)).headers()["content-security-policy"];
  const policies = [await policy("/sign-in"), await policy("/sign-in"), await policy("/nowhere")];
  for (const each of policies) {
    expect(each).toMatch(
      /default-src 'none'; script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/,
    );
    expect(each).not.toContain("unsafe");
  }
  expect(new Set(policies).size).toBe(3);
});

test("behind https the cookie is Secure, although the proxy changes Host", async ({ request }) => {
  const origin = "https://daypass.test";
  const web = await startWeb({ API_URL: process.env.E2E_API_URL, PUBLIC_URL: origin });
  try {
    // The sign-in form as a browser without scripts sends it.
    const [action] = (await (await request.get(`${web.url}/sign-in`)).text()).match(/\$ACTION_ID_\w+/);
    const reply = await request.post(`${web.url}/sign-in`, {
      headers: { origin },
      multipart: { [action]: "", person: "bob" },
      maxRedirects: 0,
    });
    expect(reply.headers()["set-cookie"]).toMatch(/^daypass_dev_user=bob.*; Secure/);
  } finally {
    await web.stop();
  }
});

test("the web does not start without a way of signing in", async () => {
  await expect(startWeb({ AUTH_MODE: "" })).rejects.toThrow("AUTH_MODE: Set it to dev or oidc.");
});
