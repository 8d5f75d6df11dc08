import type { ReactNode } from "react";

/** The one sentence of a card that should be read, even from the back of a room. */
export function Takeaway({ children }: { children: ReactNode }): ReactNode {
  return <p className="mb-3 text-lg leading-snug font-semibold lg:text-2xl">{children}</p>;
}

export function SmallPrint({ children }: { children: ReactNode }): ReactNode {
  return <p className="mt-3 text-[13px] text-muted">{children}</p>;
}
