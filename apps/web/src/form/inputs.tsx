"use client";

import { type ReactNode, useId } from "react";
import { useFormContext, useFormState } from "react-hook-form";
import { Button } from "@/ui/button.tsx";
import type { ButtonLook } from "@/ui/button-class.ts";
import { type Option, Select } from "@/ui/select.tsx";
import { Field, type FieldProps } from "./field.tsx";

type TextProps = FieldProps & { placeholder?: string };

export function TextField({ placeholder, ...field }: TextProps): ReactNode {
  const input = useFormContext().register(field.name);
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          {...input}
          placeholder={placeholder}
          autoComplete="off"
          className="control block w-full"
        />
      )}
    </Field>
  );
}

export function TextAreaField({ placeholder, ...field }: TextProps): ReactNode {
  const input = useFormContext().register(field.name);
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          {...control}
          {...input}
          placeholder={placeholder}
          className="control field-sizing-content block max-h-72 min-h-20! w-full py-1.5"
        />
      )}
    </Field>
  );
}

export function SelectField({ options, ...field }: FieldProps & { options: readonly Option[] }): ReactNode {
  const input = useFormContext().register(field.name);
  return <Field {...field}>{(control) => <Select {...control} {...input} options={options} />}</Field>;
}

/** A date and time in the viewer's zone. Show it only after a choice: the server does not know that zone. */
export function LocalTimeField(field: FieldProps): ReactNode {
  const input = useFormContext().register(field.name);
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll("_", " ");
  return (
    <Field hint={`In your time zone, ${zone}.`} {...field}>
      {(control) => <input {...control} {...input} type="datetime-local" className="control block w-full" />}
    </Field>
  );
}

export function CheckboxField({ name, label, hint }: FieldProps): ReactNode {
  const id = useId();
  const input = useFormContext().register(name);
  const error = useFormState({ name }).errors[name]?.message;
  return (
    <div className="flex gap-2.5">
      <input
        {...input}
        id={id}
        type="checkbox"
        aria-describedby={`${id}-note`}
        className="mt-0.5 size-4 shrink-0"
      />
      <div>
        <label htmlFor={id} className="block font-medium text-sm">
          {label}
        </label>
        <p id={`${id}-note`} className={`text-xs ${error ? "text-bad" : "text-muted"}`}>
          {typeof error === "string" ? error : hint}
        </p>
      </div>
    </div>
  );
}

/** It is never `disabled` while sending, which would drop the focus. The form ignores a second press. */
export function SubmitButton({
  variant = "primary",
  children,
}: ButtonLook & { children: ReactNode }): ReactNode {
  const { isSubmitting } = useFormState();
  return (
    <Button type="submit" variant={variant} aria-disabled={isSubmitting}>
      {children}
    </Button>
  );
}
