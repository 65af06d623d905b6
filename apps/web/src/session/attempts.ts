// A sign-in that is under way is a cookie named after its `state`, so that several tabs can each have one.
import "server-only";
import type { SignInStart } from "@daypass/contract";
import { cookies } from "next/headers";
import { dropCookie, hostOnly, readCookie, setCookie } from "./cookies.ts";
import { returnPath } from "./return-path.ts";

const LIFETIME_SECONDS = 30 * 60;
/** Together these keep the cookies within the 8 KB that many proxies allow a header. */
const MAX_ATTEMPTS = 4;
const MAX_ENCODED_PATH = 1500;

const cookieOf = (state: string): string => hostOnly(`daypass_attempt_${state}`);

/** Remembers a sign-in, and the page to return to. The oldest ones make room for it. */
export async function keepAttempt({ state, attempt }: SignInStart, next: string): Promise<void> {
  // Browsers send cookies oldest first.
  const earlier = (await cookies()).getAll().filter(({ name }) => name.startsWith(cookieOf("")));
  for (const { name } of earlier.slice(0, 1 - MAX_ATTEMPTS)) await dropCookie(name);

  const fitting = [next, next.replace(/\?.*/s, "")].find(
    (path) => encodeURIComponent(path).length <= MAX_ENCODED_PATH,
  );
  await setCookie(cookieOf(state), `${attempt} ${fitting ?? "/"}`, LIFETIME_SECONDS);
}

/** The sign-in that this browser began with `state`, if any. It can be taken once. */
export async function takeAttempt(state: string): Promise<{ attempt: string; next: string } | undefined> {
  const [attempt, next] = (await readCookie(cookieOf(state)))?.split(" ") ?? [];
  if (!attempt) return undefined;
  await dropCookie(cookieOf(state));
  return { attempt, next: returnPath(next) };
}
