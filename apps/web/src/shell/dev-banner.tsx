import type { ReactNode } from "react";

export function DevBanner(): ReactNode {
  return (
    <aside aria-label="Dev mode" className="border-b bg-warn-soft/18 px-4 py-1 text-center text-warn text-xs">
      <strong className="font-semibold">Dev mode.</strong> Anyone here can sign in as anyone.
    </aside>
  );
}
