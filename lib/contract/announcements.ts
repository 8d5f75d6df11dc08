import * as z from "zod";
import {
  daySchema,
  flagParam,
  instantSchema,
  lineOfText,
  linksSchema,
  momentSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { MAX_SECTION_LENGTH } from "./sections";

export const MAX_ANNOUNCEMENT_LENGTH = 2_000;

const announcementSchema = z.object({
  gameId: z.string(),
  /** From 1 in each game. */
  number: z.int(),
  kind: z.enum([
    "END_MOVED",
    "TRADING_PAUSED",
    "TRADING_RESUMED",
    "PLAYER_RESET",
    "MESSAGE",
    "STEPS_MISSED",
  ]),
  /** The host or admin who did it. Null once that account is erased. */
  hostId: z.string().nullable(),
  hostName: z.string().nullable(),
  /** Of `MESSAGE`, where no section stands for all players. */
  text: z.string().nullable(),
  section: z.string().nullable(),
  /** Of `END_MOVED`, where null stands for no end. */
  previousEndDate: daySchema.nullable(),
  endDate: daySchema.nullable(),
  /** Of `PLAYER_RESET`: the player or team, and the closed portfolio if the caller may open it. */
  userId: z.string().nullable(),
  fullName: z.string().nullable(),
  teamId: z.string().nullable(),
  teamName: z.string().nullable(),
  portfolioId: z.string().nullable(),
  /** Of `STEPS_MISSED`, which only hosts see: the timetable's steps that were made late, and when they were due. */
  missedCount: z.int().nullable(),
  firstMissedAt: instantSchema.nullable(),
  lastMissedAt: instantSchema.nullable(),
  /** When it was done, on the game's clock and on the wall clock. */
  date: momentSchema,
  createdAt: instantSchema,
  links: linksSchema,
});
export type AnnouncementResource = z.infer<typeof announcementSchema>;

export const listAnnouncementsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/announcements",
  summary: "List what a game's hosts have written to its players, and what they have changed",
  access: "member",
  query: z.object({
    ...pagingParams(["number"], "desc"),
    unread: flagParam
      .meta({
        description:
          "Only others' messages, and missed steps, that the caller has not marked as read",
      })
      .optional(),
  }),
  response: pageSchema(announcementSchema),
});
export type AnnouncementQuery = z.infer<typeof listAnnouncementsContract.query>;

export const writeAnnouncementContract = defineRoute({
  method: "POST",
  path: "/games/{id}/announcements",
  summary: "Write a message to a game's players, or to one section",
  access: "member",
  body: z.strictObject({
    text: z.string().trim().min(1).max(MAX_ANNOUNCEMENT_LENGTH),
    section: lineOfText(MAX_SECTION_LENGTH).min(1).nullish(),
  }),
  response: announcementSchema,
  statuses: [201],
});
export type NewAnnouncement = z.infer<typeof writeAnnouncementContract.body>;

export const getAnnouncementContract = defineRoute({
  method: "GET",
  path: "/games/{id}/announcements/{number}",
  summary: "Read an announcement",
  access: "member",
  response: announcementSchema,
});
export const removeAnnouncementContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}/announcements/{number}",
  summary: "Remove a written message, as a host",
  access: "member",
});
export const markAnnouncementsReadContract = defineRoute({
  method: "POST",
  path: "/games/{id}/announcements/read",
  summary: "Mark a game's announcements as read by the caller, up to a number",
  access: "member",
  body: z.strictObject({ number: z.int().min(1) }),
});
