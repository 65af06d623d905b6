// The only module that knows how a session is kept. Everything else asks it for a token.
import "server-only";
import type { Session } from "@daypass/contract";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { settings } from "@/platform/settings.ts";
import { dropCookie, hostOnly, readCookie, setCookie } from "./cookies.ts";
import { ASKED_PATH_HEADER, signInPath } from "./return-path.ts";

/** Each mode reads only its own cookie, and takes from it only its own kind of bearer. */
function sessionCookie(): { name: string; shape: RegExp } {
  return settings().AUTH_MODE === "dev"
    ? { name: "daypass_dev_user", shape: /^[ -~]+$/ }
    : { name: hostOnly("daypass_session"), shape: /^dps_\w+$/ };
}

/** The bearer that the API knows this browser's person by, if someone is signed in. */
export async function sessionToken(): Promise<string | undefined> {
  // First, since it tells Next that the page depends on the request: a build has no settings.
  await headers();
  const { name, shape } = sessionCookie();
  const token = await readCookie(name);
  return token && shape.test(token) ? token : undefined;
}

/** Signs in as `bearer`, such as `alice:requester`. Outside dev mode it does nothing. */
export async function startDevSession(bearer: string): Promise<void> {
  if (settings().AUTH_MODE === "dev") await setCookie(sessionCookie().name, bearer);
}

export async function keepSession({ token, expires_at }: Session): Promise<void> {
  await setCookie(sessionCookie().name, token, Math.ceil((Date.parse(expires_at) - Date.now()) / 1000));
}

export async function forgetSession(): Promise<void> {
  await dropCookie(sessionCookie().name);
}

export async function redirectToSignIn(): Promise<never> {
  redirect(signInPath((await headers()).get(ASKED_PATH_HEADER)));
}
