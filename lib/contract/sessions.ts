import * as z from "zod";
import { instantSchema, linksSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** One more sign-in ends the one that was seen longest ago. */
export const MAX_SESSIONS_A_USER = 100;

const sessionSchema = z.object({
  id: z.string(),
  /** Such as "Firefox" and "Windows", as the device described itself. Null where unknown. */
  browser: z.string().nullable(),
  system: z.string().nullable(),
  createdAt: instantSchema,
  /** Up to five minutes behind. */
  lastSeenAt: instantSchema,
  /** The request came with it. */
  current: z.boolean(),
  links: linksSchema,
});
export type SessionResource = z.infer<typeof sessionSchema>;

export const listSessionsContract = defineRoute({
  method: "GET",
  path: "/sessions",
  summary: "List the caller's signed-in devices, this one first",
  access: "member",
  tokenScope: "NONE",
  query: z.object(pagingParams(["lastSeenAt", "createdAt"], "desc")),
  response: pageSchema(sessionSchema),
});
export type SessionQuery = z.infer<typeof listSessionsContract.query>;

export const getSessionContract = defineRoute({
  method: "GET",
  path: "/sessions/{id}",
  summary: "Read one of the caller's signed-in devices",
  access: "member",
  tokenScope: "NONE",
  response: sessionSchema,
});

export const endSessionContract = defineRoute({
  method: "DELETE",
  path: "/sessions/{id}",
  summary: "Sign one of the caller's devices out",
  access: "member",
});

export const endOtherSessionsContract = defineRoute({
  method: "DELETE",
  path: "/sessions",
  summary: "Sign out all the caller's devices but this one",
  access: "member",
});
