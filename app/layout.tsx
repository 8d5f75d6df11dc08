import { pageServices } from "./page-services";
import "@fontsource-variable/inter";
import "./globals.css";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import { NextIntlClientProvider } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Frame } from "@/components/frame/frame";
import { OldBrowserNotice } from "@/components/frame/old-browser-notice";
import { SignUpOpenProvider } from "@/lib/client/account/use-sign-up-open";
import {
  GAME_COOKIE,
  rememberedGameOf,
  THEME_COOKIE,
  themeOf,
} from "@/lib/client/browser/preferences";
import { OPEN_GAME_ID } from "@/lib/contract/games";
import { localeOf } from "@/lib/contract/language";
import { currentVisitor } from "./current-visitor";

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("frame");
  return {
    title: { default: "Paper Street", template: "%s · Paper Street" },
    description: t("description"),
    // iOS would turn long figures into links to call, and React would find the page changed.
    formatDetection: { telephone: false },
  };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const [{ user, language }, jar] = await Promise.all([currentVisitor(), cookies()]);
  const theme = themeOf(jar.get(THEME_COOKIE)?.value);
  const lastGameId = rememberedGameOf(jar.get(GAME_COOKIE)?.value, user?.id);
  // A pupil belongs in today's lesson, whichever game they looked at last week.
  const goesHome = user && (!lastGameId || user.pupil);
  const rememberedGameId = goesHome
    ? await pageServices().homeGameOf(user)
    : (lastGameId ?? OPEN_GAME_ID);
  const signUpOpen = !user && (await pageServices().readInstallSettings()).signUpOpen;
  return (
    <html lang={localeOf(language)} data-theme={theme} data-user={user?.id}>
      <body>
        <OldBrowserNotice />
        <NextIntlClientProvider>
          <SignUpOpenProvider isOpen={signUpOpen}>
            <Frame user={user} theme={theme} rememberedGameId={rememberedGameId}>
              {children}
            </Frame>
          </SignUpOpenProvider>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
