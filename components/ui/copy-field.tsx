"use client";

import { Copy } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, type ReactNode } from "react";
import { toast } from "@/lib/client/browser/toast";
import { Button } from "./button";
import { Field, Input, Textarea } from "./field";

/** Leaves the text selected, so that it can be copied by hand if the browser refuses. */
async function copyFrom(input: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // A page served over plain HTTP has no navigator.clipboard.
    return document.execCommand("copy");
  }
}

interface CopyFieldProps {
  label: string;
  hint?: string;
  value: string;
  /** What the button calls the value. */
  of?: "Link" | "Token" | "Message";
  autoFocus?: boolean;
}

/** A value to pass on, with a button that copies it. */
export function CopyField(props: CopyFieldProps): ReactNode {
  const t = useTranslations(`common.copy${props.of ?? "Link"}`);
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const isLong = props.of === "Message";
  const copy = async (): Promise<void> => {
    if (input.current && (await copyFrom(input.current))) toast.success(t("copied"));
    else toast.warning(t("copyByHand"));
  };
  return (
    <Field label={props.label} hint={props.hint}>
      <div className={isLong ? "flex flex-col gap-2 sm:items-start" : "flex gap-2 max-sm:flex-col"}>
        {isLong ? (
          <Textarea ref={input} readOnly className="h-80!" value={props.value} />
        ) : (
          <Input ref={input} readOnly value={props.value} />
        )}
        <Button autoFocus={props.autoFocus} onClick={() => void copy()}>
          <Copy aria-hidden /> {t("copy")}
        </Button>
      </div>
    </Field>
  );
}
