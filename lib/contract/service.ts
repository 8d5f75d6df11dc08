import * as z from "zod";
import { linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const rootContract = defineRoute({
  method: "GET",
  path: "",
  summary: "Links to everything",
  access: "anyone",
  response: z.object({ links: linksSchema }),
});
export const readyContract = defineRoute({
  method: "GET",
  path: "/ready",
  summary: "200 once the database answers, else 503",
  access: "anyone",
  response: z.object({ status: z.literal("ok") }),
});
export const healthContract = defineRoute({
  ...readyContract,
  path: "/health",
  summary: "200 while the server runs",
});
