import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

export interface Option {
  value: string;
  label: string;
}

type Props = { options: readonly Option[] } & Omit<ComponentProps<"select">, "className">;

/** The browser's own select, which a phone shows as its own picker. */
export function Select({ options, ...props }: Props): ReactNode {
  return (
    <span className="relative block">
      <select className="control w-full appearance-none truncate pr-7" {...props}>
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute inset-y-0 right-2 my-auto size-3.5 text-muted" />
    </span>
  );
}
