import { changeListUrl } from "@daypass/paginate/url";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "@/ui/link.tsx";
import type { Option } from "@/ui/select.tsx";
import { Tabs } from "@/ui/tabs.tsx";
import { paramsOf, pathOf } from "./list-url.ts";
import { currentView, narrowingOf, type View } from "./narrowing.ts";
import { ParamInput, ParamSelect } from "./param-controls.tsx";

/** A control for one parameter: a select when it has `options`, and otherwise a text box. */
export interface Filter {
  name: string;
  label: string;
  options?: Option[];
}

interface Props {
  url: string;
  views: View[];
  search: string | undefined;
  filters: Filter[];
}

export function Toolbar({ url, views, search, filters }: Props): ReactNode {
  const query = paramsOf(url);
  const controlled = [...(search ? ["q"] : []), ...filters.map(({ name }) => name)];
  // A link or a hand-written address may filter by anything. Nothing may narrow the list unseen.
  const others = narrowingOf(url, views).filter((name) => !controlled.includes(name));
  return (
    <div tabIndex={-1} className="mb-3 flex flex-wrap items-center gap-2 text-sm empty:hidden">
      {views.length > 1 && <Views url={url} views={views} />}
      {search && <ParamInput url={url} name="q" label={search} />}
      {filters.map(({ name, label, options }) =>
        options ? (
          <ParamSelect
            key={name}
            url={url}
            name={name}
            label={label}
            options={[{ value: "", label: `Any ${label.toLowerCase()}` }, ...options]}
          />
        ) : (
          <ParamInput key={name} url={url} name={name} label={label} />
        ),
      )}
      {others.length > 0 && (
        <div className="flex w-full flex-wrap gap-2">
          {others.map((name) => (
            <Link
              key={name}
              href={changeListUrl(url, { [name]: null })}
              className="relative flex h-6 max-w-full items-center gap-1 rounded-full bg-fill pr-1.5 pl-2.5 text-xs hover:bg-line"
            >
              <span className="sr-only">Remove filter </span>
              <span className="truncate">
                <span className="text-muted">{name.replace(/_id$/, "").replace(/_+/g, " ")}:</span>{" "}
                {query.getAll(name).join(", ")}
              </span>
              <X className="size-3.5 text-muted" />
            </Link>
          ))}
        </div>
      )}
    </div>
  );
}

function Views({ url, views }: { url: string; views: View[] }): ReactNode {
  const current = currentView(url, views);
  const page_size = paramsOf(url).get("page_size");
  const tabs = views.map((view) => ({
    label: view.label,
    href: changeListUrl(pathOf(url), { ...view.params, page_size }),
    current: view === current,
  }));
  return (
    <div className="@max-2xl:w-full @2xl:mr-auto">
      <Tabs label="Views" tabs={tabs} />
    </div>
  );
}
