import type { ReactNode } from "react";

export function Avatar({ id, large }: { id: string; large?: boolean }): ReactNode {
  return (
    <span
      aria-hidden="true"
      data-initial={[...id][0]}
      className={`inline-grid shrink-0 place-items-center rounded-full bg-fill font-semibold text-muted uppercase leading-none ring-1 ring-line ring-inset before:content-[attr(data-initial)] ${large ? "size-8 text-sm" : "size-5 text-[0.625rem]"}`}
    />
  );
}

export function Person({ id }: { id: string }): ReactNode {
  return (
    <span className="inline-flex max-w-full items-center gap-1.5 align-top" title={id}>
      <Avatar id={id} />
      <span className="truncate">{id}</span>
    </span>
  );
}
