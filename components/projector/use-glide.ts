import { useLayoutEffect, useRef, type RefObject } from "react";

/** Over before the fastest clock's next day. */
const GLIDE = { duration: 400, easing: "ease-in-out" };

/** When `order` changes, the children of the returned element glide from where they stood. */
export function useGlide<List extends HTMLElement>(order: string): RefObject<List | null> {
  const list = useRef<List>(null);
  const places = useRef(new WeakMap<Element, { x: number; y: number }>());
  useLayoutEffect(() => {
    const parent = list.current;
    if (!parent) return;
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const { offsetWidth: width, offsetHeight: height } = parent;
    for (const row of parent.querySelectorAll<HTMLElement>(":scope > *")) {
      // As shares of the list, so that they stay true when the window is resized.
      const place = { x: row.offsetLeft / width, y: row.offsetTop / height };
      const before = places.current.get(row) ?? place;
      places.current.set(row, place);
      const [x, y] = [(before.x - place.x) * width, (before.y - place.y) * height];
      if (isStill || Math.hypot(x, y) < 2) continue;
      row.animate({ translate: [`${String(x)}px ${String(y)}px`, "0 0"] }, GLIDE);
    }
  }, [order]);
  return list;
}
