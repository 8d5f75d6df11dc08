import * as z from "zod";
import { instantSchema, lineOfText, linksSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute, TOKEN_SCOPES } from "./route-contract";

export const MAX_TOKENS_A_USER = 20;
const MAX_TOKEN_NAME_LENGTH = 60;

const tokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  scope: z.enum(TOKEN_SCOPES),
  createdAt: instantSchema,
  /** Up to five minutes behind. Null until the first use. */
  lastUsedAt: instantSchema.nullable(),
  links: linksSchema,
});
export type TokenResource = z.infer<typeof tokenSchema>;

const issuedTokenSchema = tokenSchema.extend({
  /** For `Authorization: Bearer`. No later answer has it. */
  token: z.string(),
});
export type IssuedToken = z.infer<typeof issuedTokenSchema>;

export const newTokenSchema = z.strictObject({
  name: lineOfText(MAX_TOKEN_NAME_LENGTH).min(1),
  scope: z.enum(TOKEN_SCOPES),
});
export type NewToken = z.infer<typeof newTokenSchema>;

export const createTokenContract = defineRoute({
  method: "POST",
  statuses: [201],
  path: "/tokens",
  summary: "Create a personal token, which is shown only in this answer",
  access: "member",
  body: newTokenSchema,
  response: issuedTokenSchema,
});

export const listTokensContract = defineRoute({
  method: "GET",
  path: "/tokens",
  summary: "List the caller's personal tokens",
  access: "member",
  tokenScope: "NONE",
  query: z.object(pagingParams(["createdAt", "name"], "desc")),
  response: pageSchema(tokenSchema),
});
export type TokenQuery = z.infer<typeof listTokensContract.query>;

export const getTokenContract = defineRoute({
  method: "GET",
  path: "/tokens/{id}",
  summary: "Read one of the caller's personal tokens",
  access: "member",
  tokenScope: "NONE",
  response: tokenSchema,
});

export const revokeTokenContract = defineRoute({
  method: "DELETE",
  path: "/tokens/{id}",
  summary: "Revoke a personal token",
  access: "member",
});
