import { randomBytes } from "node:crypto";
import type { NewGame } from "@/lib/contract/new-game";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { violationAt } from "@/lib/contract/violations";
import { majorUnitOf, type Currency } from "@/lib/domain/money/currency";
import { isTradable } from "@/lib/domain/prices/instrument";
import { dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import type { Disguise } from "@/lib/server/4-prices/blind/disguise";
import {
  drawDayShift,
  drawDisguise,
  plainDisguise,
} from "@/lib/server/4-prices/blind/draw-disguise";
import { realInstrumentsOf } from "@/lib/server/4-prices/blind/real-instruments";
import {
  getReadableDataset,
  type DatasetWithInstruments,
} from "@/lib/server/4-prices/datasets/dataset-access";
import { checkOlderSeries } from "@/lib/server/4-prices/datasets/doubts/check-older-series";
import { Dice } from "@/lib/server/4-prices/invented/dice";
import { periodWithin, tradingCalendar } from "@/lib/server/4-prices/replay/trading-calendar";
import { pickEra } from "./era-setup";
import { checkDerived } from "./derived-setup";

const SECRET_BYTES = 32;

interface Secrets {
  dayShift: number;
  disguise?: { create: { masks: Disguise } };
}

export interface ReplaySetup extends Secrets {
  datasetId: string;
  startDate: Date;
  endDate: Date;
  clockDate: Date;
  execution: "IMMEDIATE" | "NEXT_PRICE";
  blind?: true;
  era?: Game["era"];
}

async function drawSecrets(
  dataset: DatasetWithInstruments,
  firstDay: Day,
  lastDay: Day,
  currency: Currency,
): Promise<Secrets> {
  const dice = new Dice(randomBytes(SECRET_BYTES), "disguise");
  const period = await periodWithin(dataset, { firstDate: firstDay, lastDate: lastDay });
  const dayShift = drawDayShift(dice, firstDay, lastDay, period);
  if (dayShift === null) throw invalid(violationAt("endDate", "tooLongToShift"));
  const real = await realInstrumentsOf(dataset.id, firstDay, lastDay);
  const masks = dataset.history ? plainDisguise(real) : drawDisguise(dice, real, currency);
  return { dayShift, disguise: { create: { masks } } };
}

/** All that can be played of a temporary economy, which only `tx` may be able to see yet. */
export async function wholeSpanOf(
  tx: Db,
  datasetId: string,
): Promise<Omit<ReplaySetup, "execution">> {
  const { lastDate: endDate } = await tx.datasetInstrument.findFirstOrThrow({
    where: { datasetId },
    orderBy: { lastDate: "desc" },
  });
  const startDate = new Date(startOfDay(GENERATED_START_DATE));
  return { datasetId, startDate, clockDate: startDate, endDate, dayShift: 0 };
}

export async function replaySetupFor(caller: Caller, form: NewGame): Promise<ReplaySetup> {
  if (form.era) {
    const { dataset, choice, span } = await pickEra(caller, form, form.era.startYear);
    const dates = { startDate: span.firstDate, endDate: span.lastDate };
    const setup = await setupOn(dataset, { ...form, ...dates, blind: true });
    return { ...setup, blind: true, era: choice };
  }
  if (!form.datasetId) throw invalid(violationAt("datasetId", "required"));
  return setupOn(await getReadableDataset(caller, form.datasetId), form);
}

/** Moves the form's real dates inwards to days on which something can be traded, then shifts them if blind. */
async function setupOn(dataset: DatasetWithInstruments, form: NewGame): Promise<ReplaySetup> {
  if (form.blind && dataset.economy) throw invalid(violationAt("blind", "inventedAlready"));
  if (form.floatingRates && !dataset.economy && !dataset.history)
    throw invalid(violationAt("floatingRates", "needsShortRate"));
  // Or a doubtful dividend might be withheld only after the game has paid it.
  await checkOlderSeries(dataset.instruments);
  const tradable = dataset.instruments.filter(isTradable);
  // An economy's past is there to be read, so that every company has reports from the first day.
  const [first] = dataset.economy
    ? [GENERATED_START_DATE]
    : tradable.map(({ firstDate }) => dayOf(firstDate.getTime())).sort();
  const last = tradable
    .map(({ lastDate }) => dayOf(lastDate.getTime()))
    .sort()
    .at(-1);
  if (!first || !last || first === last)
    throw invalid(violationAt("datasetId", "datasetUnplayable"));

  const usualStart = dataset.generated ? GENERATED_START_DATE : first;
  const [from, to] = [form.startDate ?? usualStart, form.endDate ?? last];
  const outside = (field: string): Error =>
    invalid(violationAt(field, "outsideDataset", { first, last }));
  if (from >= last) throw outside("startDate");
  if (to <= first) throw outside("endDate");
  const days = (await tradingCalendar(dataset)).filter(
    (day) => day >= from && day >= first && day <= to && day <= last,
  );
  const [startDay, endDay] = [days[0], days.at(-1)];
  if (!startDay || !endDay || startDay === endDay)
    throw invalid(violationAt("endDate", "tooFewDays"));

  const currencies = new Set(tradable.map(({ currency }) => majorUnitOf(currency).code));
  // Markets close at different hours, so one's close foretells another's. A monthly average foretells the next.
  const foretells = currencies.size > 1 || dataset.history !== null;
  const period = await periodWithin(dataset, { firstDate: startDay, lastDate: endDay });
  checkDerived(form, { hasRates: Boolean(dataset.economy ?? dataset.history), period });
  const secrets = form.blind
    ? await drawSecrets(dataset, startDay, endDay, form.currency)
    : { dayShift: 0 };
  const shown = (day: Day): Date => new Date(startOfDay(shiftDay(day, secrets.dayShift)));
  const startDate = shown(startDay);
  return {
    ...secrets,
    datasetId: dataset.id,
    startDate,
    clockDate: startDate,
    endDate: shown(endDay),
    execution: form.execution ?? (foretells ? "NEXT_PRICE" : "IMMEDIATE"),
  };
}
