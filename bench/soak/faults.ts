import type pg from "pg";
import { Decimal } from "@/lib/domain/money/decimal";
import { itemAt } from "../in-rotation";
import { weekday } from "../seed/long-history";
import type { Told } from "./load";

/** The first stock of a long history pays on every 65th day. */
const DAYS_BETWEEN_DIVIDENDS = 65;

interface StoredOrder {
  id: string;
  note: string;
  price: string | null;
}

async function orderFaults(sql: pg.Client, told: Told): Promise<string[]> {
  const { rows } = await sql.query<StoredOrder>(
    `SELECT o.id, o.note, t.price::text FROM "Order" o LEFT JOIN "Transaction" t ON t."orderId" = o.id
     WHERE o.note IS NOT NULL`,
  );
  const stored = new Map(rows.map((row) => [row.id, row]));
  const strays = rows.filter(({ id, note }) => told.orders.get(note)?.id !== id);
  const faults = strays.map(({ note }) => `${note} is stored without having been answered so`);
  for (const [note, { id, price }] of told.orders) {
    const found = stored.get(id)?.price;
    if (!found) faults.push(`${note} is lost, or was never filled`);
    else if (price !== null && !new Decimal(found).eq(price))
      faults.push(`${note} has another price`);
  }
  return faults;
}

async function clockFaults(sql: pg.Client, told: Told, holderId: string): Promise<string[]> {
  const { rows } = await sql.query<{ day: string; behind: number; dividends: number }>(
    `SELECT g."clockDate"::text AS day,
       (SELECT count(*)::int FROM "Portfolio" WHERE "gameId" = g.id
        AND ("settledAt" AT TIME ZONE 'UTC')::date <> g."clockDate") AS behind,
       (SELECT count(*)::int FROM "Posting" WHERE "portfolioId" = p.id AND kind = 'DIVIDEND') AS dividends
     FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId" WHERE p.id = $1`,
    [holderId],
  );
  const { day, behind, dividends } = itemAt(rows, 0);
  let due = 0;
  while (weekday((due + 1) * DAYS_BETWEEN_DIVIDENDS) <= day) due++;
  return [
    day < told.latestDay && `The clock stands at ${day}, after telling ${told.latestDay}`,
    behind > 0 && `${String(behind)} portfolios are not settled to the clock`,
    dividends !== due && `A holder got ${String(dividends)} dividends of ${String(due)}`,
  ].filter((fault) => fault !== false);
}

/** What differs between the clients' record and the database. `holderId` has held the first stock from day one. */
export async function faultsIn(sql: pg.Client, told: Told, holderId: string): Promise<string[]> {
  return [...(await orderFaults(sql, told)), ...(await clockFaults(sql, told, holderId))];
}
