import { readListUrl } from "@daypass/paginate/url";
import { paramsOf } from "./list-url.ts";

export interface View {
  label: string;
  params: Record<string, string>;
}

/** The view whose parameters are all in the address; of several, the one that has the most. */
export function currentView(url: string, views: View[]): View | undefined {
  const query = paramsOf(url);
  return views
    .filter(({ params }) =>
      Object.entries(params).every(([name, value]) => query.getAll(name).join() === value),
    )
    .sort((a, b) => Object.keys(b.params).length - Object.keys(a.params).length)[0];
}

/** The names of the parameters that leave rows out, beyond those of the current view. */
export function narrowingOf(url: string, views: View[]): string[] {
  const ofView = currentView(url, views)?.params ?? {};
  const { q, filters } = readListUrl(url);
  return [...(q ? ["q"] : []), ...Object.keys(filters)].filter((name) => !Object.hasOwn(ofView, name));
}
