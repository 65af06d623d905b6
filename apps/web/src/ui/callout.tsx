import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./badge.tsx";

interface Props {
  tone: Tone;
  icon: LucideIcon;
  role?: "alert";
  children: ReactNode;
}

export function Callout({ tone, icon: Icon, role, children }: Props): ReactNode {
  return (
    <div role={role} className={`flex gap-2.5 rounded-md px-3 py-2.5 text-sm ${TONES[tone]}`}>
      <Icon className="mt-0.5 size-4" />
      <div className="wrap-anywhere min-w-0 flex-1">{children}</div>
    </div>
  );
}
