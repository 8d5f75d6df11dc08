import * as z from "zod";
import { linksSchema } from "./fields";
import { gameQuery, stockSchema } from "./market";
import { defineRoute } from "./route-contract";

export const MAX_MAP_TILES = 500;

const tileSchema = stockSchema.pick({
  id: true,
  name: true,
  marketId: true,
  industryId: true,
  currency: true,
  marketCap: true,
  dailyLatestChangePercent: true,
});
export type MapTile = z.infer<typeof tileSchema>;

const marketMapSchema = z.object({
  /** The companies that have a price and have not ended. */
  content: z.array(tileSchema),
  /** With those that have no price yet, or are beyond the limit. */
  companyCount: z.int(),
  links: linksSchema,
});
export type MarketMapResource = z.infer<typeof marketMapSchema>;

export const getMarketMapContract = defineRoute({
  method: "GET",
  access: "anyone",
  path: "/market-map",
  summary: "Read every company's size and latest move",
  query: gameQuery,
  response: marketMapSchema,
});
