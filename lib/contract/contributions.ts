import * as z from "zod";
import { PROPOSAL_STATUSES, VOTES } from "@/lib/domain/votes/tally";
import { currencySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { orderSchema } from "./orders";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

export const DEED_KINDS = ["PROPOSAL", "VOTE", "TRADE"] as const;
export type DeedKind = (typeof DEED_KINDS)[number];

/** A debrief looks at the newest. */
export const MAX_TURNED_DOWN = 50;

const contributionSchema = z.object({
  teamId: z.string(),
  teamName: z.string(),
  userId: z.string(),
  fullName: z.string().nullable(),
  namesake: z.boolean(),
  /** Their class or group. Only hosts are told. */
  section: z.string().nullable(),
  /** FORMER is one who has moved to another team, or to none. */
  role: z.enum(["CAPTAIN", "MEMBER", "FORMER"]),
  proposalCount: z.int(),
  /** Those of their proposals that passed. */
  passedCount: z.int(),
  /** On other members' proposals. */
  votesFor: z.int(),
  votesAgainst: z.int(),
  /** The filled orders that they placed or proposed. */
  tradeCount: z.int(),
  messageCount: z.int(),
  links: linksSchema,
});
export type Contribution = z.infer<typeof contributionSchema>;

/** A proposal in short, or a trade as one order. */
const dealSchema = z.object({
  /** The proposal's or the transaction's. */
  id: z.string(),
  /** When it was proposed or filled, on the game's clock. */
  date: momentSchema,
  orders: z.array(orderSchema.pick({ type: true, ticker: true, quantity: true })),
  cancelCount: z.int(),
  setsPlan: z.boolean(),
  /** The reason of whoever proposed or placed it. */
  note: z.string().nullable(),
  /** Null for a trade. */
  status: z.enum(PROPOSAL_STATUSES).nullable(),
});
export type Deal = z.infer<typeof dealSchema>;

const deedSchema = dealSchema.extend({ vote: z.enum(VOTES).nullable() });
export type Deed = z.infer<typeof deedSchema>;

const turnedDownSchema = z.object({
  portfolioId: z.string(),
  currency: currencySchema,
  /** The game's time, up to which gains are counted. */
  date: momentSchema,
  /** All that were rejected or expired. `content` holds the newest 50. */
  count: z.int(),
  content: z.array(
    dealSchema.extend({
      /** Its proposer. Empty once they have left the game. */
      userId: z.string(),
      fullName: z.string().nullable(),
      /**
       * Had its orders filled at the prices of when it was proposed, before fees. Null unless it is
       * made of market orders alone, and where a price is missing.
       */
      gain: decimalText.nullable(),
    }),
  ),
  links: linksSchema,
});
export type TurnedDownResource = z.infer<typeof turnedDownSchema>;

const contributionQuery = z.object(
  pagingParams(["teamName", "fullName", "proposalCount", "voteCount", "tradeCount"]),
);
export type ContributionQuery = z.infer<typeof contributionQuery>;

export const listTeamContributionsContract = defineRoute({
  method: "GET",
  path: "/teams/{id}/contributions",
  summary: "Count each member's proposals, votes, trades and messages",
  access: "member",
  query: contributionQuery,
  response: pageSchema(contributionSchema),
});
export const listGameContributionsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/contributions",
  summary: "Count what each member of each team has done, as a host",
  access: "member",
  query: contributionQuery,
  response: pageSchema(contributionSchema),
});
export const listDeedsContract = defineRoute({
  method: "GET",
  path: "/teams/{id}/contributions/{userId}",
  summary: "List one member's proposals, votes or trades in a team, newest first",
  access: "member",
  query: z.object({ ...pagingParams(["date"], "desc"), kind: z.enum(DEED_KINDS).default("TRADE") }),
  response: pageSchema(deedSchema),
});
export const getTurnedDownContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/turned-down",
  summary: "Tell what a team's rejected and expired proposals would have gained or lost",
  access: "member",
  response: turnedDownSchema,
});
