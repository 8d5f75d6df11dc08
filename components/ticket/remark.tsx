"use client";

import { useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";

/** Read out once, since its figures may then change with every price. */
export function Remark({ tone, text }: { tone: "info" | "warn"; text: string | null }): ReactNode {
  const [firstText] = useState(text);
  return (
    <Notice tone={tone} quiet={text !== firstText}>
      {text}
    </Notice>
  );
}
