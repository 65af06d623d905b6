/** The proxy puts the path and query of each request here, since a layout cannot see them. */
export const ASKED_PATH_HEADER = "x-daypass-path";

const SITE = "http://daypass.invalid";
/** Returning to one of these would sign in again, for ever. */
const SIGNING_IN = /^\/(sign-in|auth)(\/|$)/;

/** Where to go after signing in: `asked` if it is a page of this site, and otherwise the start page. */
export function returnPath(asked: unknown): string {
  const url = typeof asked === "string" && asked.startsWith("/") ? URL.parse(asked, SITE) : null;
  // `/.//host` is on this site, but comes out as `//host`, which is not.
  if (url?.origin !== SITE || url.pathname.startsWith("//") || SIGNING_IN.test(url.pathname)) return "/";
  return url.pathname + url.search;
}

/** The sign-in page, set to return to `asked`. */
export function signInPath(asked: unknown): string {
  const next = returnPath(asked);
  return next === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next })}`;
}
