// The package's "paperstreet/client". The app imports the files beside this one instead, because
// createClient brings every contract with it.
export type { ErrorInfo } from "@/lib/contract/error-info";
export type { QuoteResource, StockResource } from "@/lib/contract/market";
export type { OrderResource } from "@/lib/contract/orders";
export type { Page } from "@/lib/contract/paging";
export type { PortfolioResource } from "@/lib/contract/portfolios";
export type { TransactionResource } from "@/lib/contract/transactions";
export { createClient, type Client } from "./create-client";
export { ApiRefusal, ApiUnreachable, isOutcomeUnknown } from "./errors";
export type { StreamEvent } from "./follow-stream";
export { newIdempotencyKey } from "./idempotency-key";
export type { ClientOptions } from "./request";
