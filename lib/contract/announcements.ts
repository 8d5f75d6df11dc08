import * as z from "zod";
import { daySchema, instantSchema, momentSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

const announcementSchema = z.object({
  gameId: z.string(),
  /** From 1 in each game. */
  number: z.int(),
  kind: z.enum(["END_MOVED", "TRADING_PAUSED", "TRADING_RESUMED", "PLAYER_RESET"]),
  /** The host or admin who did it. Null once that account is erased. */
  hostId: z.string().nullable(),
  /** Of `END_MOVED`, where null stands for no end. */
  previousEndDate: daySchema.nullable(),
  endDate: daySchema.nullable(),
  /** Of `PLAYER_RESET`: the player or team, and the closed portfolio if the caller may open it. */
  userId: z.string().nullable(),
  fullName: z.string().nullable(),
  teamId: z.string().nullable(),
  teamName: z.string().nullable(),
  portfolioId: z.string().nullable(),
  /** When it was done, on the game's clock and on the wall clock. */
  date: momentSchema,
  createdAt: instantSchema,
});
export type AnnouncementResource = z.infer<typeof announcementSchema>;

export const listAnnouncementsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/announcements",
  summary: "List how hosts have moved a game's end, paused its trading and reset its players",
  access: "member",
  query: z.object(pagingParams(["number"], "desc")),
  response: pageSchema(announcementSchema),
});
export type AnnouncementQuery = z.infer<typeof listAnnouncementsContract.query>;
