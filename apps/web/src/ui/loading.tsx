"use client";

import type { ReactNode } from "react";
import { createPortal } from "react-dom";

/** A bar across the top of the window. While one is shown, tables dim their rows. */
export function Loading(): ReactNode {
  return createPortal(
    <div
      role="progressbar"
      aria-label="Loading"
      className="fixed inset-x-0 top-0 h-0.5 origin-left animate-progress bg-accent-solid"
    />,
    document.body,
  );
}
