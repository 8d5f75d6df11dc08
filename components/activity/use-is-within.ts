import { useEffect, useState } from "react";

/**
 * Whether an element is within the viewport as grown by `rootMargin`; undefined until that is
 * known. Returns the element's ref first.
 */
export function useIsWithin(
  rootMargin: string,
): [(element: Element | null) => void, boolean | undefined] {
  const [element, setElement] = useState<Element | null>(null);
  const [isWithin, setWithin] = useState<boolean>();
  useEffect(() => {
    if (!element) return;
    const observer = new IntersectionObserver(
      (entries) => setWithin(entries.at(-1)?.isIntersecting),
      { rootMargin },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element, rootMargin]);
  return [setElement, isWithin];
}
