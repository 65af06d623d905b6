import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export const TONES = {
  neutral: "bg-fill text-muted",
  accent: "bg-accent/10 text-accent",
  good: "bg-good/10 text-good",
  warn: "bg-warn-soft/18 text-warn",
  bad: "bg-bad/10 text-bad",
};
export type Tone = keyof typeof TONES;

interface Props {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

/** A state, as a word and a colour. */
export function Badge({ tone = "neutral", icon: Icon, children }: Props): ReactNode {
  return (
    <span
      className={`inline-flex h-5 shrink-0 items-center gap-1 whitespace-nowrap rounded-full px-2 align-middle font-medium text-xs ${TONES[tone]}`}
    >
      {Icon && <Icon className="-ml-0.5 size-3" strokeWidth={2.5} />}
      {children}
    </span>
  );
}
