"use client";

import { changeListUrl } from "@daypass/paginate/url";
import { Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useOptimistic, useState, useTransition } from "react";
import { Loading } from "@/ui/loading.tsx";
import { type Option, Select } from "@/ui/select.tsx";
import { useHydrated } from "@/ui/use-hydrated.ts";
import { paramsOf } from "./list-url.ts";

interface Props {
  url: string;
  name: string;
  label: string;
}

/** One parameter of the address as state. A new value shows at once, while its page loads. */
function useParam(url: string, name: string): { value: string; set(value: string): void; loading: boolean } {
  const router = useRouter();
  const [loading, start] = useTransition();
  const [value, show] = useOptimistic(paramsOf(url).getAll(name).join(", "));
  const set = (next: string): void =>
    start(() => {
      show(next);
      router.push(changeListUrl(url, { [name]: next }), { scroll: false });
    });
  return { value, set, loading };
}

export function ParamSelect({
  url,
  name,
  label,
  options,
  fallback = "",
}: Props & { options: Option[]; fallback?: string }): ReactNode {
  const param = useParam(url, name);
  const value = param.value || fallback;
  const listed = options.some((option) => option.value === value);
  return (
    <div className="max-w-44">
      <Select
        aria-label={label}
        disabled={!useHydrated()}
        options={listed ? options : [...options, { value, label: value }]}
        value={value}
        onChange={(event) => param.set(event.target.value)}
      />
      {param.loading && <Loading />}
    </div>
  );
}

/** Applies on Enter, and when it is emptied. */
export function ParamInput({ url, name, label }: Props): ReactNode {
  const param = useParam(url, name);
  const [typed, setTyped] = useState(param.value);
  // Back, Forward and "Clear filters" change the address from outside.
  useEffect(() => setTyped(param.value), [param.value]);
  return (
    <form
      className="relative min-w-32 flex-1 @2xl:max-w-64"
      onSubmit={(event) => {
        event.preventDefault();
        param.set(typed.trim());
      }}
    >
      <Search className="pointer-events-none absolute inset-y-0 left-2.5 my-auto size-3.5 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        disabled={!useHydrated()}
        className="control w-full pl-8"
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          if (target.value === "" && param.value !== "") param.set("");
        }}
      />
      {param.loading && <Loading />}
    </form>
  );
}
