import { processWide } from "@/lib/server/1-runtime/process/process-wide";
import type { PageServices } from "@/lib/server/9-root/page-services";

/** The running server's own functions. Importing them would give the pages a second copy of it. */
export function pageServices(): PageServices {
  return processWide("page services", () => {
    throw new Error("Pages are served by `paperstreet start` or `paperstreet dev`");
  });
}
