"use client";

import { Search } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { DialogVeil } from "@/components/ui/lazy-dialog";
import { onDemand, useOnDemand } from "@/lib/client/browser/on-demand";

const palette = onDemand(() => import("./search-palette"));

function isSearchKey({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k";
  const isTyping =
    target instanceof Element && target.closest("input:not([type=radio]), textarea, select");
  return key === "/" && !isTyping;
}

/** What is typed or pasted while there is no field yet to take it. */
function useTypedAhead(isListening: boolean): string {
  const [typed, setTyped] = useState("");
  // A layout effect leaves no moment in which both this and the field, or neither, take a key.
  useLayoutEffect(() => {
    if (!isListening) return;
    const onKey = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey } = event;
      if (ctrlKey || metaKey || (key.length > 1 && key !== "Backspace")) return;
      event.preventDefault();
      setTyped((text) => (key === "Backspace" ? text.slice(0, -1) : text + key));
    };
    const onPaste = (event: ClipboardEvent): void => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      event.preventDefault();
      setTyped((text) => text + pasted);
    };
    document.addEventListener("keydown", onKey);
    document.addEventListener("paste", onPaste);
    return () => {
      document.removeEventListener("keydown", onKey);
      document.removeEventListener("paste", onPaste);
    };
  }, [isListening]);
  return typed;
}

function OpenSearch({ onClose }: { onClose: () => void }): ReactNode {
  const loaded = useOnDemand(palette, true, onClose);
  const typedAhead = useTypedAhead(!loaded);
  if (!loaded) return <DialogVeil onClose={onClose} />;
  return <loaded.SearchPalette typedAhead={typedAhead} onClose={onClose} />;
}

export function SearchButton(): ReactNode {
  const t = useTranslations("frame.search");
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!isSearchKey(event)) return;
      event.preventDefault();
      setOpen(true);
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);

  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="/ Control+K"
        className="flex h-9 shrink-0 items-center gap-2 rounded-lg px-2.5 hover:bg-subtle xl:w-64 xl:bg-subtle xl:text-muted"
        {...palette.prefetch}
        onClick={() => setOpen(true)}
      >
        <Search aria-hidden className="size-4" />
        <span className="max-xl:sr-only">{t("title")}</span>
        <kbd
          aria-hidden
          className="ml-auto rounded border bg-surface px-1.5 font-sans text-xs max-xl:hidden"
        >
          /
        </kbd>
      </button>
      {isOpen && <OpenSearch onClose={() => setOpen(false)} />}
    </>
  );
}
