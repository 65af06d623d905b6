import type { ReactNode } from "react";
import { Link } from "./link.tsx";

interface Tab {
  label: string;
  href: string;
  current: boolean;
}

/** A row of links, of which one is where the viewer is. */
export function Tabs({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  return (
    <nav aria-label={label} className="flex rounded-lg bg-fill p-0.5 text-sm">
      {tabs.map((tab) => (
        <Link
          key={tab.label}
          href={tab.href}
          aria-current={tab.current ? "true" : undefined}
          className="flex h-7 grow items-center justify-center whitespace-nowrap rounded-md px-3 font-medium text-muted pointer-coarse:h-9 hover:text-ink aria-[current]:bg-canvas aria-[current]:text-ink aria-[current]:shadow-xs dark:aria-[current]:bg-edge"
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
