import { useCallback, useMemo, useSyncExternalStore } from "react";
import type * as z from "zod";

/** For a browser that refuses to store. They last as long as the page. */
const unstored = new Map<string, string>();

function read(key: string): string | null {
  try {
    return unstored.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function writeStored(key: string, value: unknown): void {
  const text = JSON.stringify(value);
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unstored.delete(key);
  } catch {
    unstored.set(key, text);
  }
  // The browser tells only the other tabs.
  window.dispatchEvent(new Event("storage"));
}

function subscribe(onChange: () => void): () => void {
  window.addEventListener("storage", onChange);
  return () => window.removeEventListener("storage", onChange);
}

function parse<T>(text: string | null, schema: z.ZodType<T>): T | null {
  try {
    return schema.parse(JSON.parse(text ?? ""));
  } catch {
    return null;
  }
}

export function readStored<T>(key: string, schema: z.ZodType<T>): T | null {
  return parse(read(key), schema);
}

/** A value that this browser keeps, the same in all its tabs. Null until one that fits is stored. */
export function useStored<T>(
  key: string,
  schema: z.ZodType<T>,
): [T | null, (value: T | null) => void] {
  const text = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => null,
  );
  return [
    useMemo(() => parse(text, schema), [text, schema]),
    useCallback((value) => writeStored(key, value), [key]),
  ];
}
