import type { ReactNode } from "react";
import { NotFound } from "@/shell/not-found.tsx";

export default function UnknownAddress(): ReactNode {
  return (
    <main className="pt-[14vh]">
      <NotFound />
    </main>
  );
}
