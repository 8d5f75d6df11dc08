import * as z from "zod";
import { linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const getRootContract = defineRoute({
  method: "GET",
  path: "",
  summary: "Links to everything",
  access: "anyone",
  response: z.object({ links: linksSchema }),
});
export const getReadinessContract = defineRoute({
  method: "GET",
  path: "/ready",
  summary: "200 once the database answers, else 503",
  access: "anyone",
  response: z.object({ status: z.literal("ok") }),
});
export const getHealthContract = defineRoute({
  ...getReadinessContract,
  path: "/health",
  summary: "200 while the server runs",
  jsonOnly: true,
  bare: true,
});

export const getMetricsContract = defineRoute({
  method: "GET",
  path: "/metrics",
  summary: "Read this server's metrics, in Prometheus's text format",
  access: "admin",
  tokenScope: "READ",
  mediaType: "text/plain",
});

export const getOpenApiContract = defineRoute({
  method: "GET",
  path: "/openapi",
  summary: "Describe the API, as OpenAPI 3.1",
  access: "anyone",
  response: z.looseObject({ openapi: z.string() }),
  jsonOnly: true,
});
export const getDocsContract = defineRoute({
  method: "GET",
  path: "/docs",
  summary: "Show a page on which to read and try the API",
  access: "anyone",
  mediaType: "text/html",
});
export const getDocsFileContract = defineRoute({
  method: "GET",
  path: "/docs/{name}",
  summary: "Read a script or style sheet of that page",
  access: "anyone",
  mediaType: "text/*",
});
