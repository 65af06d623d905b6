"use client";

import type { ComponentProps, ReactNode } from "react";
import { type ButtonLook, buttonClass } from "./button-class.ts";
import { useHydrated } from "./use-hydrated.ts";

type Props = ButtonLook & Omit<ComponentProps<"button">, "className" | "disabled">;

/** A button that needs scripts, and so takes no click before they run. */
export function Button({ variant, size, ...props }: Props): ReactNode {
  return <button type="button" disabled={!useHydrated()} className={buttonClass(variant, size)} {...props} />;
}
