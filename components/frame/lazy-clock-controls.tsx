"use client";

import type { ComponentProps, ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { hasLink } from "@/lib/client/api/links";

const Controls = lazyPart(async () => (await import("./clock-controls")).ClockControls);

/** Fetched only by those who may move the clock. */
export function ClockControls(props: ComponentProps<typeof Controls>): ReactNode {
  return hasLink(props.game, "clock") && <Controls {...props} />;
}
