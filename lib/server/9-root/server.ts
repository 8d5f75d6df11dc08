import { measureProcess } from "@/lib/server/1-runtime/monitoring/metrics";
import { processWide } from "@/lib/server/1-runtime/process/process-wide";
import {
  createHttpServer,
  type HttpServer,
  type ServerOptions,
} from "@/lib/server/8-wire/server/http-server";
import { PAGE_SERVICES } from "./page-services";

export { closeDatabase } from "@/lib/server/1-runtime/database/database";
export { JOBS, startJobs } from "./jobs";
export { prepareInstall } from "./prepare-install";

/** Combines the routes and the pages, on a database that `prepareInstall` has seen. */
export async function createServer(options: ServerOptions): Promise<HttpServer> {
  processWide("page services", () => PAGE_SERVICES);
  const httpServer = await createHttpServer(options);
  measureProcess();
  return httpServer;
}
