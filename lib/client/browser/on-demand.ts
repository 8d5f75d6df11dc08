import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState } from "react";
import { toast } from "./toast";

/** A module that is no part of a page's first load. */
export interface OnDemand<Module> {
  load: () => Promise<Module>;
  loaded: () => Module | undefined;
  /** Props for the control that will ask for it, so that it is usually there by the press. */
  prefetch: { onPointerEnter: () => void; onFocus: () => void };
}

export function onDemand<Module>(fetchModule: () => Promise<Module>): OnDemand<Module> {
  let loaded: Module | undefined;
  const load = async (): Promise<Module> => (loaded ??= await fetchModule());
  // A failure here is met again, and told, when the module is wanted.
  const start = (): void => void load().catch(() => null);
  return { load, loaded: () => loaded, prefetch: { onPointerEnter: start, onFocus: start } };
}

/**
 * The module, once it is wanted and has arrived. Unlike with `next/dynamic`, a dropped network is
 * told in a toast and leaves the page standing, and the next attempt asks the server again.
 */
export function useOnDemand<Module>(
  part: OnDemand<Module>,
  isWanted: boolean,
  onFailure: () => void,
): Module | undefined {
  const t = useTranslations("common");
  const [arrived, setArrived] = useState(part.loaded);
  const fail = useEffectEvent(() => {
    toast.error(t("unreachable"));
    onFailure();
  });
  useEffect(() => {
    if (!isWanted) return;
    let isStillWanted = true;
    part.load().then(
      (loaded) => setArrived(() => loaded),
      () => isStillWanted && fail(),
    );
    return () => {
      isStillWanted = false;
    };
  }, [part, isWanted]);
  return isWanted ? arrived : undefined;
}
