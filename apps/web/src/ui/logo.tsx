import type { ReactNode } from "react";

export function Logo({ className }: { className: string }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" className={className}>
      <rect width="24" height="24" rx="6" className="fill-accent-solid" />
      <path d="M7 14a5 5 0 0 1 10 0z" className="fill-on-solid" />
      <path d="M5.5 17h13" strokeWidth="1.6" strokeLinecap="round" className="stroke-on-solid" />
    </svg>
  );
}
