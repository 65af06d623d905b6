import { apiClient } from "@/platform/api.ts";
import { settings } from "@/platform/settings.ts";
import { forgetSession, sessionToken } from "@/session/session.ts";
import { keepTrouble } from "@/session/trouble.ts";

const UNCONFIRMED =
  "You are signed out in this browser only: Daypass could not be reached to end the session, " +
  "and you are still signed in at your identity provider.";

/** Ends the session here and at the API, then sends the browser to end the provider's. */
export async function POST(): Promise<Response> {
  const atApi = settings().AUTH_MODE === "oidc" && (await sessionToken());
  const ended = atApi ? await (await apiClient()).sessions.end() : undefined;
  await forgetSession();
  if (ended && !ended.ok) return seeOther(await keepTrouble(UNCONFIRMED));
  if (!ended?.data.url) return seeOther("/sign-in");
  // Not a redirect, which after a form the Content-Security-Policy keeps from leaving this site.
  return new Response("Signing out…", { headers: { refresh: `0; url=${ended.data.url}` } });
}

function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}
