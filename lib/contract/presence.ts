import * as z from "zod";
import { linksSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

const presenceSchema = z.object({
  /** Hosts are in neither count. */
  playerCount: z.int(),
  /** The players who follow the game's stream, as each of its visible pages does. */
  connectedCount: z.int(),
  links: linksSchema,
});
export type PresenceResource = z.infer<typeof presenceSchema>;

export const getPresenceContract = defineRoute({
  method: "GET",
  path: "/games/{id}/presence",
  summary: "Count the players who have a game open now",
  access: "member",
  query: z.object({ section: sectionParam }),
  response: presenceSchema,
});
