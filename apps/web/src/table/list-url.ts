/** What Next hands to a page. */
export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

/** The page's own address, which holds the whole state of its list. */
export async function listUrl(path: string, searchParams: SearchParams): Promise<string> {
  const pairs = Object.entries(await searchParams).flatMap(([name, value = []]) =>
    [value].flat().map((each): [string, string] => [name, each]),
  );
  return pairs.length > 0 ? `${path}?${new URLSearchParams(pairs)}` : path;
}

export function pathOf(url: string): string {
  return url.replace(/\?.*/s, "");
}

export function paramsOf(url: string): URLSearchParams {
  return new URLSearchParams(url.slice(pathOf(url).length));
}

/** The query for the API: the address's own, on top of the page's `defaults`. */
export function apiQuery(url: string, defaults: Record<string, string>): URLSearchParams {
  const query = paramsOf(url);
  // The page decides which members it needs.
  query.delete("fields");
  query.delete("include");
  for (const [name, value] of Object.entries(defaults)) if (!query.get(name)) query.set(name, value);
  return query;
}
