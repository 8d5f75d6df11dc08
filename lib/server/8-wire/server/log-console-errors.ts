import { log } from "@/lib/server/1-runtime/log/log";

/** Next.js prints a page's error whole, with any values that the database's driver put in it. */
export function logConsoleErrors(): void {
  const print = console.error.bind(console);
  console.error = (...parts: unknown[]): void => {
    const err = parts.find((part) => part instanceof Error);
    if (err) log.error({ err }, "uncaught error");
    else print(...parts);
  };
}
