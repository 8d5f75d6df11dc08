import * as z from "zod";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { lineOfText } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_SECTION_LENGTH = 100;
export const MAX_SECTIONS = 200;

export const sectionNameSchema = lineOfText(MAX_SECTION_LENGTH).refine(
  (name) => nameKeyOf(name) !== "",
  violation("required"),
);

/** For a query: `section: sectionParam`. */
export const sectionParam = lineOfText(MAX_SECTION_LENGTH)
  .min(1)
  .meta({ description: "Only this section's players. Capitals and spaces do not count" })
  .optional();

const sectionSchema = z.object({ name: z.string(), playerCount: z.int() });
export type SectionResource = z.infer<typeof sectionSchema>;

export const listSectionsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/sections",
  summary: "List a game's sections; a player gets only their own",
  access: "member",
  query: z.object(pagingParams(["name"])),
  response: pageSchema(sectionSchema),
});
export type SectionQuery = z.infer<typeof listSectionsContract.query>;
