// Why a sign-in or a sign-out went wrong travels in a cookie. In the address, any link could put words on the page.
import "server-only";
import { hostOnly, readCookie, setCookie } from "./cookies.ts";

const COOKIE = "daypass_trouble";
const LIFETIME_SECONDS = 120;
/** A browser drops a cookie of over 4 KB, and a character may take 9 bytes there. */
const MAX_LENGTH = 440;

/** Gives the address of a sign-in page that shows `sentence`, and is set to return to `next`. */
export async function keepTrouble(sentence: string, next = "/"): Promise<string> {
  await setCookie(hostOnly(COOKIE), sentence.slice(0, MAX_LENGTH).toWellFormed(), LIFETIME_SECONDS);
  return `/sign-in?${new URLSearchParams({ trouble: "1", next })}`;
}

export function latestTrouble(): Promise<string | undefined> {
  return readCookie(hostOnly(COOKIE));
}
