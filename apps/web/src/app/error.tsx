"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";

/** For a fault in the web itself. What the API refuses or fails at is a problem, shown by the page. */
export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  return (
    <main className="pt-[14vh]">
      <EmptyState
        as="h1"
        icon={TriangleAlert}
        title="This page could not be shown"
        action={<Button onClick={() => retry()}>Try again</Button>}
      >
        Something went wrong on our side. If it goes on, the web’s log has the cause.
      </EmptyState>
    </main>
  );
}
