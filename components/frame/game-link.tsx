"use client";

import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { useGamePath } from "@/lib/client/games/current-game";

/** A link that stays in the current game. Tables hold many, so none is prefetched. */
export function GameLink(props: ComponentProps<typeof Link> & { href: string }): ReactNode {
  const inGame = useGamePath();
  return <Link prefetch={false} {...props} href={inGame(props.href)} />;
}
