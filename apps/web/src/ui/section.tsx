import type { ReactNode } from "react";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title}>
      <h2 className="wrap-anywhere mb-3 font-semibold text-sm">{title}</h2>
      {children}
    </section>
  );
}
