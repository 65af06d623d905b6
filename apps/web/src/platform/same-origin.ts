/**
 * The host of the page that sent a write, if that page is one of ours. A write that does not say where it
 * comes from is refused too: browsers always say, and other programs use the API.
 */
export function ownOriginHost(headers: Headers, publicUrl: string): string | undefined {
  const origin = URL.parse(headers.get("origin") ?? "");
  if (!origin || (headers.get("sec-fetch-site") ?? "same-origin") !== "same-origin") return undefined;
  // The same server under another name, such as 127.0.0.1 for localhost.
  const direct = origin.host === headers.get("host") && origin.protocol === new URL(publicUrl).protocol;
  return origin.origin === publicUrl || direct ? origin.host : undefined;
}
