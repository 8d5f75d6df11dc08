import type { ReactNode } from "react";

/** Each compared stock's line. Dashes tell them apart without colour. */
const LOOKS = [
  { colour: "accent", dashed: false },
  { colour: "warn", dashed: true },
  { colour: "gain", dashed: false },
  { colour: "loss", dashed: true },
  { colour: "ink", dashed: false },
] as const;

export function lookAt(place: number): (typeof LOOKS)[number] {
  return LOOKS[place] ?? LOOKS[0];
}

export function LineSample({ place }: { place: number }): ReactNode {
  const { colour, dashed } = lookAt(place);
  return (
    <span
      aria-hidden
      className="inline-block w-4 shrink-0 border-t-[3px] align-middle"
      style={{ borderColor: `var(--color-${colour})`, borderTopStyle: dashed ? "dashed" : "solid" }}
    />
  );
}
