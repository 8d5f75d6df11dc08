"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Term } from "@/components/ui/term";

const explained = (name: string) =>
  function Explained(words: ReactNode): ReactNode {
    return <Term name={name}>{words}</Term>;
  };

export function ModelNote(): ReactNode {
  const t = useTranslations("options");
  return t.rich("about", {
    call: explained("call"),
    put: explained("put"),
    strike: explained("strike"),
    expiry: explained("expiry"),
    premium: explained("premium"),
    model: explained("modelPrice"),
  });
}
