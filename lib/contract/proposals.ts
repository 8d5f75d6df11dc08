import * as z from "zod";
import { REBALANCINGS } from "@/lib/domain/life/plan";
import { PROPOSAL_STATUSES, VOTES } from "@/lib/domain/votes/tally";
import { currencySchema, decimalText, linksSchema, momentSchema, referenceSchema } from "./fields";
import { newOrderSchema, orderSchema, priceInput } from "./orders";
import { pageSchema, pagingParams } from "./paging";
import { newPlanSchema } from "./plans";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

/** Of one portfolio. */
export const MAX_OPEN_PROPOSALS = 50;
/** For one portfolio. A limit for the whole team would let one member use it up. */
export const MAX_PROPOSALS_A_MEMBER = 1_000;
/** Of one proposal: its orders, and likewise its cancels. */
export const MAX_BASKET_SIZE = 20;

const DAY_MINUTES = 24 * 60;
/** How long a proposal stays open, in real time, by what moves its game's clock. */
export const DEFAULT_PROPOSAL_MINUTES = { replay: 30, wallClock: 3 * DAY_MINUTES } as const;
export const MAX_PROPOSAL_MINUTES = 14 * DAY_MINUTES;

export const newProposedOrderSchema = newOrderSchema
  .safeExtend({
    /** For a market order: the most to pay for a share, or the least to take for one. */
    worstPrice: priceInput.nullish(),
  })
  .refine(({ kind, worstPrice }) => kind === "MARKET" || !worstPrice, {
    path: ["worstPrice"],
    ...violation("notForKind"),
  });
export type NewProposedOrder = z.infer<typeof newProposedOrderSchema>;

export const newProposalSchema = z
  .strictObject({
    portfolioId: referenceSchema,
    /** The reason. It becomes the note of each order. */
    note: z
      .string()
      .trim()
      .max(500)
      .refine((note) => /[\p{L}\p{N}]/u.test(note), violation("required")),
    orders: z.array(newProposedOrderSchema).max(MAX_BASKET_SIZE).default([]),
    /** Waiting orders to cancel first. To amend one, cancel it and propose another. */
    cancelOrderIds: z.array(referenceSchema).max(MAX_BASKET_SIZE).default([]),
    /** In a game with an income: the plan to set, after the orders. */
    plan: newPlanSchema.nullish(),
    /** In real time. 30 in a replay, and otherwise 3 days. */
    expiresInMinutes: z.int().min(1).max(MAX_PROPOSAL_MINUTES).optional(),
  })
  .refine(({ orders, cancelOrderIds, plan }) => orders.length + cancelOrderIds.length > 0 || plan, {
    path: ["orders"],
    ...violation("required"),
  });
export type NewProposal = z.infer<typeof newProposalSchema>;

const termsSchema = orderSchema.pick({
  type: true,
  kind: true,
  ticker: true,
  quantity: true,
  amount: true,
  limitPrice: true,
  stopPrice: true,
  trailPercent: true,
});

const proposedOrderSchema = termsSchema.extend({
  ...orderSchema.pick({ takeProfit: true, stopLoss: true, timeInForce: true }).shape,
  worstPrice: decimalText.nullable(),
  /** That of its prices. An `amount` is in the proposal's `currency`. */
  priceCurrency: z.string(),
  /** The ask for a purchase and the bid for a sale, when it was proposed. */
  proposedPrice: decimalText,
  /** The same when it was decided. Null until then, and where there was no price. */
  decidedPrice: decimalText.nullable(),
  /** The order that it became, once the proposal has passed. */
  orderId: z.string().nullable(),
});
export type ProposedOrderResource = z.infer<typeof proposedOrderSchema>;

const proposedCancelSchema = termsSchema.extend({ orderId: z.string(), priceCurrency: z.string() });
export type ProposedCancel = z.infer<typeof proposedCancelSchema>;

export const proposalSchema = z.object({
  id: z.string(),
  portfolioId: z.string(),
  gameId: z.string(),
  /** Its proposer. Empty once they have left the game, and then `fullName` and `note` are null. */
  userId: z.string(),
  fullName: z.string().nullable(),
  note: z.string().nullable(),
  status: z.enum(PROPOSAL_STATUSES),
  /** Why it failed, expired or was withdrawn, in the caller's language. */
  reason: z.string().nullable(),
  /** The same for programs. For a failure, the `i18nKey` with which an order would be refused. */
  reasonCode: z.string().nullable(),
  currency: currencySchema,
  orders: z.array(proposedOrderSchema),
  /** The waiting orders that it cancels, as they stood when it was made. */
  cancels: z.array(proposedCancelSchema),
  plan: z
    .object({
      targets: z.array(z.object({ ticker: z.string(), percent: decimalText })),
      rebalance: z.enum(REBALANCINGS),
      rebalanceNow: z.boolean(),
    })
    .nullable(),
  /** Oldest first, with the proposer's. One who has left the game is only in the counts. */
  votes: z.array(
    z.object({ userId: z.string(), fullName: z.string().nullable(), vote: z.enum(VOTES) }),
  ),
  votesFor: z.int(),
  votesAgainst: z.int(),
  /** The team's size: now, or when it was decided. */
  memberCount: z.int(),
  votesNeeded: z.int(),
  /** The caller's. */
  ownVote: z.enum(VOTES).nullable(),
  /** When it was made and decided, on the game's clock. */
  date: momentSchema,
  endDate: momentSchema.nullable(),
  /** When it was made, and its deadline, in real time. */
  createdAt: momentSchema,
  expiresAt: momentSchema,
  /** `vote` and `withdraw` are among them while the caller may do so. */
  links: linksSchema,
});
export type ProposalResource = z.infer<typeof proposalSchema>;

export const createProposalContract = defineRoute({
  method: "POST",
  path: "/proposals",
  summary: "Propose orders to a team that decides by majority, and vote for them",
  access: "member",
  idempotent: true,
  tokenScope: "TRADE",
  body: newProposalSchema,
  response: proposalSchema,
  statuses: [201],
});
export const listProposalsContract = defineRoute({
  method: "GET",
  path: "/proposals",
  summary: "List the proposals of a portfolio or of the caller's teams, newest first",
  access: "member",
  query: z.object({
    ...pagingParams(["date"], "desc"),
    portfolio: referenceSchema.optional(),
    game: referenceSchema.optional(),
    /** ENDED stands for every status but OPEN. */
    status: z.enum([...PROPOSAL_STATUSES, "ENDED"]).optional(),
  }),
  response: pageSchema(proposalSchema),
});
export type ProposalQuery = z.infer<typeof listProposalsContract.query>;

export const getProposalContract = defineRoute({
  method: "GET",
  path: "/proposals/{id}",
  summary: "Read a proposal and its votes",
  access: "member",
  response: proposalSchema,
});
export const voteContract = defineRoute({
  method: "PUT",
  path: "/proposals/{id}/vote",
  summary: "Cast or change the caller's vote. The deciding one places the orders",
  access: "member",
  tokenScope: "TRADE",
  body: z.strictObject({ vote: z.enum(VOTES) }),
  response: proposalSchema,
});
export const withdrawProposalContract = defineRoute({
  method: "POST",
  path: "/proposals/{id}/withdrawal",
  summary: "Withdraw one's own open proposal",
  access: "member",
  tokenScope: "TRADE",
  response: proposalSchema,
});
