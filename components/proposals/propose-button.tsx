"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";

const ProposeDialog = lazyDialog(async () => (await import("./propose-dialog")).ProposeDialog);

type ProposeButtonProps = Omit<ComponentProps<typeof ProposeDialog>, "onClose"> &
  Pick<ComponentProps<typeof Button>, "variant" | "size" | "aria-label" | "children">;

export function ProposeButton(props: ProposeButtonProps): ReactNode {
  const { game, title, subject, onProposed, ...button } = props;
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} {...ProposeDialog.prefetch} onClick={() => setOpen(true)} />
      {isOpen && (
        <ProposeDialog {...{ game, title, subject, onProposed }} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
