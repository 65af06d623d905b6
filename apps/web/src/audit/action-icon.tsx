import type { ReactNode } from "react";
import { TONES } from "@/ui/badge.tsx";
import { actionInWords } from "./action-words.ts";

export function ActionIcon({ action }: { action: string }): ReactNode {
  const { icon: Icon, tone } = actionInWords(action);
  return (
    <span className={`grid size-6 shrink-0 place-items-center rounded-full ${TONES[tone]}`}>
      <Icon className="size-3.5" />
    </span>
  );
}
