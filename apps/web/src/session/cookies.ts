import "server-only";
import { cookies } from "next/headers";
import { settings } from "@/platform/settings.ts";

function overHttps(): boolean {
  return settings().PUBLIC_URL.startsWith("https:");
}

/** Browsers let no other host set a cookie with this prefix, so a sibling subdomain cannot plant a session. */
export function hostOnly(name: string): string {
  return overHttps() ? `__Host-${name}` : name;
}

export async function readCookie(name: string): Promise<string | undefined> {
  return (await cookies()).get(name)?.value || undefined;
}

export async function setCookie(name: string, value: string, maxAgeSeconds?: number): Promise<void> {
  (await cookies()).set(name, value, {
    httpOnly: true,
    // Not strict, or a link in an email, and the way back from the provider, would arrive without it.
    sameSite: "lax",
    secure: overHttps(),
    path: "/",
    maxAge: maxAgeSeconds,
  });
}

export async function dropCookie(name: string): Promise<void> {
  await setCookie(name, "", 0);
}
