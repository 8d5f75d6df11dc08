import * as z from "zod";
import { referenceSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { sectionNameSchema } from "./sections";

export const MAX_PLAYERS_A_PLACEMENT = 1_000;

const placementSchema = z.strictObject({
  /** Null takes them out of their sections. */
  section: sectionNameSchema.nullable(),
  userIds: z.array(referenceSchema).min(1).max(MAX_PLAYERS_A_PLACEMENT),
});
export type Placement = z.infer<typeof placementSchema>;

const renamingSchema = z.strictObject({ section: sectionNameSchema, name: sectionNameSchema });
export type SectionRenaming = z.infer<typeof renamingSchema>;

const placedSchema = z.object({
  /** As it is stored: a section that exists keeps its spelling. */
  section: z.string().nullable(),
  /** Those whom the request moved or named. */
  playerCount: z.int(),
});
export type Placed = z.infer<typeof placedSchema>;

export const placeInSectionContract = defineRoute({
  method: "POST",
  path: "/games/{id}/sections",
  summary: "Put players into a section, or with null into none: all of them or nobody",
  access: "member",
  body: placementSchema,
  response: placedSchema,
});

export const renameSectionContract = defineRoute({
  method: "POST",
  path: "/games/{id}/sections/names",
  summary: "Rename a section; another section's name merges the two",
  access: "member",
  body: renamingSchema,
  response: placedSchema,
});
