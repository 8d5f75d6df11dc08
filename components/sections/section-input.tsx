"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { useSections } from "@/lib/client/games/section-queries";
import { MAX_SECTION_LENGTH } from "@/lib/contract/sections";

/** Takes a new section's name, and suggests those that the game has. */
export function SectionInput({
  gameId,
  ...rest
}: ComponentProps<"input"> & { gameId: string }): ReactNode {
  const listId = useId();
  return (
    <>
      <Input
        list={listId}
        autoComplete="off"
        spellCheck={false}
        maxLength={MAX_SECTION_LENGTH}
        {...rest}
      />
      <datalist id={listId}>
        {useSections(gameId)?.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
