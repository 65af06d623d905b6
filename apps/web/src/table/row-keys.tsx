"use client";

import type { ComponentProps, KeyboardEvent, ReactNode } from "react";

const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

/**
 * A table. With the focus in it, the arrows or j and k move between rows, and a letter presses the
 * control that names it in `aria-keyshortcuts`: the one for the selected rows, or else the row's own.
 */
export function RowKeys(props: ComponentProps<"table">): ReactNode {
  return <table {...props} onKeyDown={onKeyDown} />;
}

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const row = document.activeElement?.closest("tr");
  if (!row || event.metaKey || event.ctrlKey || event.altKey) return;

  const shortcut = `[aria-keyshortcuts="${CSS.escape(event.key)}"]`;
  const control =
    document.querySelector<HTMLElement>(`[data-selection] ${shortcut}`) ??
    row.querySelector<HTMLElement>(shortcut);
  const step = STEPS[event.key];
  const titles = [...event.currentTarget.querySelectorAll<HTMLElement>("[data-row-title]")];
  const here = titles.findIndex((title) => row.contains(title));

  if (control) control.click();
  else if (step && (here >= 0 || row.closest("thead"))) titles[here + step]?.focus();
  else return;
  event.preventDefault();
}
