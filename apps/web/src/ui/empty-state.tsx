import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  icon: LucideIcon;
  title: string;
  /** `h1` when this is all that the page shows. */
  as?: "h1" | "h2";
  action?: ReactNode;
  children: ReactNode;
}

export function EmptyState({ icon: Icon, title, as: Heading = "h2", action, children }: Props): ReactNode {
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center px-4 py-16 text-center">
      <span className="grid size-10 place-items-center rounded-full bg-fill text-muted">
        <Icon className="size-5" />
      </span>
      <Heading tabIndex={-1} className="mt-4 font-semibold">
        {title}
      </Heading>
      <div className="wrap-anywhere mt-1 text-muted text-sm">{children}</div>
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
