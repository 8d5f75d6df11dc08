import { monthsOnOffer, thirdFridayOf } from "@/lib/domain/options/expiries";
import { strikesAround } from "@/lib/domain/options/strikes";
import { parseOptionId, spellOptionId } from "@/lib/domain/prices/option-id";
import { dayOf, DAY_MS } from "@/lib/domain/time/time";
import { succeeded } from "./player";

/** A stock with these prices on the weekdays from Monday 2020-01-06. January's options end on the tenth, the 17th. */
export function onWeekdays(prices, ticker = "X") {
  const dayAt = (at) => new Date(Date.UTC(2020, 0, 6 + at + 2 * Math.floor(at / 5))).toISOString();
  return { ticker, rows: prices.map((price, at) => `${dayAt(at).slice(0, 10)},${price}`) };
}

export async function quoteOf({ client, game }, ticker) {
  return succeeded(await client.get(`/products/stocks/${ticker}/quote?game=${game.id}`));
}

const monthsOn = (timeMs) => monthsOnOffer(timeMs, (month) => thirdFridayOf(month) + DAY_MS - 1);

/** The id of today's contract nearest the money, in the month at that place among the five on offer. */
export async function contractOn(play, underlying, type, place = 1) {
  const { last, date } = await quoteOf(play, underlying);
  const strikes = strikesAround(Number(last));
  const [listedStrike = "1"] = strikes.sort((a, b) => Math.abs(a - last) - Math.abs(b - last));
  const month = monthsOn(Date.parse(date))[place];
  // A market that is drawn by chance may have split the stock lately.
  const chain = await play.client.get(
    `/products/stocks/${underlying}/options?game=${play.game.id}`,
  );
  const listed = chain.body.content
    ?.map(({ id }) => parseOptionId(id))
    .find((id) => id.month === month);
  return spellOptionId({
    underlying,
    type,
    month,
    listedStrike,
    generation: listed?.generation ?? 0,
  });
}

/** The days to come that options may name on `today`. */
export function expiryDaysFrom(today) {
  return monthsOn(Date.parse(today)).map((month) => dayOf(thirdFridayOf(month)));
}

/** For a walk of links, since a chain has hundreds. */
export function namesOtherContract(href, held) {
  return href.split(/[/?=&]/).some((part) => parseOptionId(part) && !held.includes(part));
}
