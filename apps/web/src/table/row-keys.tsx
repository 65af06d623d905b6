"use client";

import type { KeyboardEvent, ReactNode } from "react";

const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

/** A table's body. With the focus in it, the arrows or j and k move between rows, and x selects one. */
export function RowKeys({ children }: { children: ReactNode }): ReactNode {
  return <tbody onKeyDown={onKeyDown}>{children}</tbody>;
}

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const row = document.activeElement?.closest("tr");
  if (!row || event.metaKey || event.ctrlKey || event.altKey) return;
  if (event.key === "x") row.querySelector<HTMLElement>("input[type=checkbox]")?.click();

  const step = STEPS[event.key];
  const titles = [...event.currentTarget.querySelectorAll<HTMLElement>("[data-row-title]")];
  const here = titles.findIndex((title) => row.contains(title));
  if (!step || here < 0) return;
  event.preventDefault();
  titles[here + step]?.focus();
}
