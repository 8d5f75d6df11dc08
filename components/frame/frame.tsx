"use client";

import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { OrderNotices } from "@/components/orders/order-notices";
import { Toaster } from "@/components/ui/toaster";
import { SessionProvider } from "@/lib/client/account/session";
import type { Theme } from "@/lib/client/browser/preferences";
import { CurrentGameProvider } from "@/lib/client/games/current-game";
import { StreamProvider } from "@/lib/client/stream/live-quotes";
import { hrefOf } from "@/lib/contract/route-contract";
import { getDocsContract } from "@/lib/contract/service";
import type { UserResource } from "@/lib/contract/users";
import { EndedSignIn } from "./ended-sign-in";
import { GameBar } from "./game-bar";
import { TopBar } from "./top-bar";

interface FrameProps {
  user: UserResource | null;
  theme: Theme;
  rememberedGameId: string;
  children: ReactNode;
}

const WHOLE_SCREEN_PAGE = /^\/games\/[^/]+\/projector$/;

function Surround({ theme, children }: Pick<FrameProps, "theme" | "children">): ReactNode {
  const t = useTranslations("frame");
  if (WHOLE_SCREEN_PAGE.test(usePathname())) return <main>{children}</main>;
  return (
    <div className="flex min-h-dvh flex-col max-md:pb-14 print:block print:min-h-0 print:pb-0">
      <a
        href="#content"
        className="floating fixed -top-20 left-2 px-4 py-2.5 focus:top-2 print:hidden"
      >
        {t("skip")}
      </a>
      <TopBar theme={theme} />
      <GameBar />
      <main
        id="content"
        className="mx-auto flex w-full max-w-7xl flex-1 flex-col gap-4 px-3 py-5 sm:px-6 print:p-0"
      >
        {children}
      </main>
      <footer className="px-4 pb-5 text-center text-xs text-muted print:hidden">
        {t("footer")}{" "}
        <a href={hrefOf(getDocsContract, {})} className="underline">
          {t("api")}
        </a>
      </footer>
    </div>
  );
}

export function Frame({ user, theme, rememberedGameId, children }: FrameProps): ReactNode {
  return (
    <>
      <SessionProvider user={user}>
        <CurrentGameProvider rememberedGameId={rememberedGameId}>
          <StreamProvider>
            <Surround theme={theme}>{children}</Surround>
            <OrderNotices />
          </StreamProvider>
        </CurrentGameProvider>
        <EndedSignIn />
      </SessionProvider>
      <Toaster />
    </>
  );
}
