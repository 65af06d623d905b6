"use client";

import { type ReactNode, useId } from "react";
import { useFormState } from "react-hook-form";

export interface FieldProps {
  name: string;
  label: string;
  optional?: boolean;
  hint?: ReactNode;
}

/** What ties a control to its label, its hint and its error. */
export interface ControlProps {
  id: string;
  "aria-required": boolean;
  "aria-invalid": boolean;
  "aria-describedby": string;
}

type Props = FieldProps & { children: (control: ControlProps) => ReactNode };

/** A label, a control, and under it the error or else the hint. */
export function Field({ name, label, optional, hint, children }: Props): ReactNode {
  const id = useId();
  const message = useFormState({ name }).errors[name]?.message;
  const error = typeof message === "string" ? message : undefined;
  return (
    <div className="min-w-0">
      <div className="mb-1.5 flex items-baseline gap-2">
        <label htmlFor={id} className="font-medium text-sm">
          {label}
        </label>
        {optional && <span className="text-muted text-xs">Optional</span>}
      </div>
      {children({
        id,
        "aria-required": !optional,
        "aria-invalid": Boolean(error),
        "aria-describedby": `${id}-note`,
      })}
      <p
        id={`${id}-note`}
        className={`wrap-anywhere mt-1.5 text-xs empty:hidden ${error ? "text-bad" : "text-muted"}`}
      >
        {error ?? hint}
      </p>
    </div>
  );
}
