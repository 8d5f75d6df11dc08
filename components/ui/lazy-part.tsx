"use client";

import { useEffect, useState, type ComponentType, type ReactNode } from "react";
import { onDemand } from "@/lib/client/browser/on-demand";
import { SECOND_MS } from "@/lib/domain/time/time";

const RETRY_MS = 3 * SECOND_MS;

/** A part that is fetched when shown. It waits out a lost connection, where `next/dynamic` would crash the page. */
export function lazyPart<Props extends object>(
  fetchPart: () => Promise<ComponentType<Props>>,
  loading: ReactNode = null,
): ComponentType<Props> {
  const part = onDemand(async () => ({ Part: await fetchPart() }));
  return function PartOnDemand(props: Props): ReactNode {
    const [loaded, setLoaded] = useState(part.loaded);
    useEffect(() => {
      if (loaded) return;
      const load = (): void => void part.load().then(setLoaded, () => null);
      load();
      const timer = setInterval(load, RETRY_MS);
      return () => clearInterval(timer);
    }, [loaded]);
    return loaded ? <loaded.Part {...props} /> : loading;
  };
}
