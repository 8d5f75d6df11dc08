"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { useSignUpOpen } from "@/lib/client/account/use-sign-up-open";
import { Steps } from "./steps";

export function VisitorWelcome(): ReactNode {
  const t = useTranslations("home");
  const signIn = useTranslations("frame")("signIn");
  const signUpOpen = useSignUpOpen();
  return (
    <div className="grid items-center gap-x-16 gap-y-6 rounded-xl border bg-surface p-5 sm:p-8 lg:grid-cols-[3fr_2fr]">
      <div>
        <h1 className="text-2xl font-semibold tracking-tight text-balance sm:text-4xl">
          {t("headline")}
        </h1>
        <p className="mt-3 max-w-xl text-base text-muted">{t("pitch")}</p>
        <div className="mt-5 flex flex-wrap gap-2 max-sm:*:grow">
          <ButtonLink variant="primary" href={signUpOpen ? "/sign-up" : "/sign-in"}>
            {signUpOpen ? t("start") : signIn}
          </ButtonLink>
          <ButtonLink href="/markets">{t("look")}</ButtonLink>
        </div>
      </div>
      <Steps
        names={[signUpOpen ? "join" : "signIn", "pick", "follow"]}
        className="flex flex-col gap-4"
      />
    </div>
  );
}
