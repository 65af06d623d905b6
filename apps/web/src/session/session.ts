// The only module that knows how a session is kept. Everything else asks it for a token.
import "server-only";
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { settings } from "@/platform/settings.ts";
import { ASKED_PATH_HEADER, signInPath } from "./return-path.ts";

const DEV_COOKIE = "daypass_dev_user";
const FITS_IN_HEADER = /^[ -~]+$/;

/** The bearer that the API knows this browser's person by, if someone is signed in. */
export async function sessionToken(): Promise<string | undefined> {
  const jar = await cookies();
  if (settings().AUTH_MODE !== "dev") return undefined;
  const token = jar.get(DEV_COOKIE)?.value;
  return token && FITS_IN_HEADER.test(token) ? token : undefined;
}

/** Signs in as `bearer`, such as `alice:requester`. Outside dev mode it does nothing. */
export async function startDevSession(bearer: string): Promise<void> {
  if (settings().AUTH_MODE === "dev") await setCookie(DEV_COOKIE, bearer);
}

export async function endSession(): Promise<void> {
  await setCookie(DEV_COOKIE, "", 0);
}

export async function redirectToSignIn(): Promise<never> {
  redirect(signInPath((await headers()).get(ASKED_PATH_HEADER)));
}

async function setCookie(name: string, value: string, maxAgeSeconds?: number): Promise<void> {
  (await cookies()).set(name, value, {
    httpOnly: true,
    // Not strict, or a link in an email would arrive signed out.
    sameSite: "lax",
    secure: settings().PUBLIC_URL.startsWith("https:"),
    path: "/",
    maxAge: maxAgeSeconds,
  });
}
