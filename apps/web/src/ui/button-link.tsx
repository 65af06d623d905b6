import type { ComponentProps, ReactNode } from "react";
import { type ButtonLook, buttonClass } from "./button-class.ts";
import { Link } from "./link.tsx";

export function ButtonLink({ variant, size, ...props }: ButtonLook & ComponentProps<typeof Link>): ReactNode {
  return <Link className={buttonClass(variant, size)} {...props} />;
}
