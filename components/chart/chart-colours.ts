import { useMemo, useSyncExternalStore } from "react";

const NAMES = ["accent", "gain", "loss", "warn", "muted", "line", "ink", "surface"] as const;
export type ChartColours = Record<(typeof NAMES)[number], string>;

const DARK_DEVICE = "(prefers-color-scheme: dark)";

function onThemeChange(listener: () => void): () => void {
  const device = matchMedia(DARK_DEVICE);
  const chosen = new MutationObserver(listener);
  device.addEventListener("change", listener);
  chosen.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => {
    device.removeEventListener("change", listener);
    chosen.disconnect();
  };
}

function currentScheme(): string {
  const { theme } = document.documentElement.dataset;
  return `${theme ?? ""} ${String(matchMedia(DARK_DEVICE).matches)}`;
}

/** A canvas cannot read CSS variables, so an element is asked what each comes to. */
function resolveColours(scheme: string): ChartColours & { scheme: string } {
  const probe = document.body.appendChild(document.createElement("span"));
  const entries = NAMES.map((name) => {
    probe.style.color = `var(--color-${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return { ...(Object.fromEntries(entries) as ChartColours), scheme };
}

export function useChartColours(): ChartColours {
  const scheme = useSyncExternalStore(onThemeChange, currentScheme);
  return useMemo(() => resolveColours(scheme), [scheme]);
}

/** Of a colour spelled "rgb(1, 2, 3)". */
export function faded(colour: string, opacity: number): string {
  return colour.replace("rgb(", "rgba(").replace(")", `, ${opacity})`);
}
