import type { Metadata } from "next";
import type { ReactNode } from "react";
import { settings } from "@/platform/settings.ts";
import { DevSignIn } from "@/session/dev-sign-in.tsx";
import { ProviderSignIn } from "@/session/provider-sign-in.tsx";
import { returnPath } from "@/session/return-path.ts";
import { latestTrouble } from "@/session/trouble.ts";
import type { SearchParams } from "@/table/list-url.ts";
import { Logo } from "@/ui/logo.tsx";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const query = await searchParams;
  const next = returnPath(query.next);
  return (
    <main className="flex flex-1 justify-center bg-subtle px-4 pt-[14vh] pb-10">
      <div className="w-full max-w-sm">
        <Logo className="mx-auto size-11" />
        <h1 className="mt-5 text-center font-semibold text-xl tracking-tight">Sign in to Daypass</h1>
        <p className="mt-1 mb-7 text-center text-muted">Access when you need it, gone when you don’t.</p>
        {settings().AUTH_MODE === "dev" ? (
          <DevSignIn next={next} />
        ) : (
          <ProviderSignIn next={next} trouble={query.trouble && (await latestTrouble())} />
        )}
      </div>
    </main>
  );
}
