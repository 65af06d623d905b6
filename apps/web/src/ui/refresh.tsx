"use client";

import { RotateCw } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useTransition } from "react";
import { Button } from "./button.tsx";
import { Loading } from "./loading.tsx";

export function RetryButton(): ReactNode {
  const router = useRouter();
  const [pending, start] = useTransition();
  return (
    <Button onClick={() => start(router.refresh)}>
      <RotateCw /> Try again
      {pending && <Loading />}
    </Button>
  );
}

/** Draws the page again every few seconds, while it is in view and nobody is answering a dialog. */
export function LiveRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  const [pending, start] = useTransition();
  useEffect(() => {
    if (pending) return;
    const timer = setInterval(() => {
      // Next answers a refresh that fails by loading the whole page, which offline is the browser's error page.
      if (document.hidden || !navigator.onLine || document.querySelector("[role=dialog]")) return;
      start(router.refresh);
    }, seconds * 1000);
    return () => clearInterval(timer);
  }, [router, seconds, pending]);
  return null;
}
