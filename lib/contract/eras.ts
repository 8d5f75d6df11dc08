import * as z from "zod";
import { linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const eraSchema = z.object({
  /** It runs from January to January. */
  startYear: z.int(),
  endYear: z.int(),
  /** In the caller's language. Both are null for an era that has no name. */
  name: z.string().nullable(),
  text: z.string().nullable(),
});
export type EraResource = z.infer<typeof eraSchema>;

const erasSchema = z.object({
  /** Real history is on this install, and the caller may host an era of it. */
  available: z.boolean(),
  /** Any `startYear` within these may be asked for. Null unless `available`. */
  firstStartYear: z.int().nullable(),
  lastStartYear: z.int().nullable(),
  /** The named eras that it covers, oldest first. Their names tell what happens in them. */
  content: z.array(eraSchema),
  /** `download` is there for an admin. */
  links: linksSchema,
});
export type ErasResource = z.infer<typeof erasSchema>;

export const listErasContract = defineRoute({
  method: "GET",
  path: "/eras",
  summary: "Tell whether real history is on this install, and list its named eras",
  access: "member",
  response: erasSchema,
});
export const downloadHistoryContract = defineRoute({
  method: "POST",
  path: "/eras/download",
  summary: "Download Robert Shiller's monthly series, and publish it as a dataset",
  access: "admin",
  response: erasSchema,
  statuses: [200],
});
