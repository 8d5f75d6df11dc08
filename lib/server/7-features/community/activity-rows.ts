import type { ActivityResource } from "@/lib/contract/activity";
import type { FeedKind } from "@/lib/contract/feed-kind";
import { ANY_KEY } from "@/lib/server/1-runtime/database/batch-loader";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";

export interface ActivityRow extends Pick<
  ActivityResource,
  "id" | "namesake" | "likeCount" | "likeId" | "commentCount" | "cursor" | "team"
> {
  user: { id: string; fullName: string | null; disabled: boolean; picture: { id: string } | null };
  game: {
    id: string;
    name: string;
    feed: FeedKind;
    allowComments: boolean;
    dataset: { generated: boolean } | null;
  };
  trade:
    | {
        [Field in "type" | "ticker" | "quantity" | "price" | "priceCurrency"]: NonNullable<
          ActivityResource[Field]
        >;
      }
    | null;
  strike: string | null;
  marginCall: boolean;
  callPayment: boolean;
  /** On the game's clock. */
  timeMs: number;
  createdMs: number;
}

/** One statement, where Prisma would send ten: a whole class reads its feed again and again. */
const ROWS = {
  name: "activity-rows",
  text: `
    SELECT a.id, a.sequence::text AS cursor, has_namesake(u.id, g.id) AS namesake,
      (extract(epoch FROM a."createdAt") * 1000)::float8 AS "createdMs",
      (extract(epoch FROM coalesce(t.date, p."openedAt")) * 1000)::float8 AS "timeMs",
      json_build_object('id', u.id, 'fullName', u."fullName", 'disabled', u.disabled, 'picture',
        (SELECT json_build_object('id', id) FROM "Picture" WHERE "userId" = u.id)) AS "user",
      json_build_object('id', g.id, 'name', g.name, 'feed', g.feed, 'allowComments', g."allowComments",
        'dataset', (SELECT json_build_object('generated', generated) FROM "Dataset" WHERE id = g."datasetId")) AS game,
      CASE WHEN t.id IS NOT NULL THEN json_build_object('type', t.type, 'ticker', t.ticker,
        'quantity', trim_scale(t.quantity)::text, 'price', trim_scale(t.price)::text,
        'priceCurrency', t."priceCurrency") END AS trade,
      CASE WHEN p."teamId" IS NOT NULL THEN
        (SELECT json_build_object('id', id, 'name', name) FROM "Team" WHERE id = p."teamId") END AS team,
      CASE WHEN g."allowMargin" THEN EXISTS
        (SELECT FROM "Order" WHERE id = t."orderId" AND origin = 'MARGIN_CALL') ELSE false END AS "marginCall",
      CASE WHEN g."allowOptions" THEN EXISTS
        (SELECT FROM "Order" WHERE id = t."orderId" AND origin = 'CALL_PAYMENT') ELSE false END AS "callPayment",
      t.basis->>'strike' AS strike,
      (SELECT count(*)::int FROM "Like" WHERE "activityId" = a.id) AS "likeCount",
      (SELECT id FROM "Like" WHERE "activityId" = a.id AND "userId" = $2) AS "likeId",
      (SELECT count(*)::int FROM "Comment" WHERE "activityId" = a.id) AS "commentCount"
    FROM "Activity" a JOIN "User" u ON u.id = a."userId" JOIN "Game" g ON g.id = a."gameId"
      JOIN "Portfolio" p ON p.id = a."portfolioId" LEFT JOIN "Transaction" t ON t.id = a."transactionId"
    WHERE a.id = ${ANY_KEY} ORDER BY array_position($1::text[], a.id)`,
};

/** In the order given. For items that the caller is known to see. */
export function activityRows(
  items: readonly { id: string }[],
  caller: Caller,
): Promise<ActivityRow[]> {
  return run(ROWS, [items.map(({ id }) => id), caller.id]);
}
