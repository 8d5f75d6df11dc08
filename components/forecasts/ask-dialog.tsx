"use client";

import { keepPreviousData, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { SearchInput } from "@/components/ui/search-input";
import { Segmented } from "@/components/ui/segmented";
import { api } from "@/lib/client/api/api";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { dayOfMoment } from "@/lib/client/browser/format";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { rereadGames } from "@/lib/client/games/game-queries";
import { useMoveClock } from "@/lib/client/stream/use-move-clock";
import { askForecastContract, DEFAULT_ANSWER_MINUTES } from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import { listIndicesContract, listStocksContract } from "@/lib/contract/market";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import {
  decidableFromMs,
  FORECAST_KINDS,
  horizonsOf,
  type ForecastKind,
  type Horizon,
} from "@/lib/domain/forecasts/question";
import { dayOf } from "@/lib/domain/time/time";
import { useForecastText, useWholePercent } from "./use-forecast-text";

const FALL_PERCENTS = [5, 10, 20, 30, 50];
const ANSWER_MINUTES = [2, DEFAULT_ANSWER_MINUTES, 60, 24 * 60, 7 * 24 * 60];
/** A longer list gets a search field. */
const MOST_TO_SCROLL = 60;

function Choice<Value extends string | number>(props: {
  label: string;
  values: readonly Value[];
  value: Value;
  textOf: (value: Value) => string;
  onChange: (value: Value) => void;
}): ReactNode {
  const { label, values, value, textOf, onChange } = props;
  return (
    <div className="flex flex-col gap-1.5">
      <span aria-hidden className="text-[13px] font-medium">
        {label}
      </span>
      <Segmented
        label={label}
        options={values.map((each) => ({ value: String(each), label: textOf(each) }))}
        value={String(value)}
        onChange={(chosen) => onChange(values.find((each) => String(each) === chosen) ?? value)}
        className="flex-wrap"
      />
    </div>
  );
}

function endsTooSoon({ clock, endDate, period }: GameResource, horizon: Horizon): boolean {
  const startMs = Date.parse(dayOfMoment(clock.date));
  return endDate !== null && dayOf(decidableFromMs(startMs, horizon, period)) > endDate;
}

/** Opens with a question that can be asked as it is. */
export function AskDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations("forecasts.ask");
  const common = useTranslations("common");
  const text = useForecastText(game.id);
  const wholePercent = useWholePercent();
  const errorText = useErrorText();
  const client = useQueryClient();
  const move = useMoveClock(game.id);
  const horizons = horizonsOf(game.period);
  const [q, setSearch] = useState("");
  const [ticker, setTicker] = useState<string>();
  const [wantedKind, setKind] = useState<ForecastKind>("BEATS_INDEX");
  const [horizon, setHorizon] = useState<Horizon>(
    () => horizons.findLast((each) => each !== "YEAR" && !endsTooSoon(game, each)) ?? "MONTH",
  );
  const [fallPercent, setFallPercent] = useState(10);
  const [answerMinutes, setAnswerMinutes] = useState<number>(DEFAULT_ANSWER_MINUTES);

  const query = { game: game.id, q, ended: false, sort: "name", size: MAX_PAGE_SIZE };
  const list = useQuery({
    ...contractQuery(listStocksContract, { query }, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
  });
  const stocks = list.data?.content ?? [];
  const stock =
    stocks.find(({ id }) => id === ticker) ??
    stocks.find(({ kind }) => kind === "STOCK") ??
    stocks[0];
  const indices = useQuery(
    contractQuery(
      listIndicesContract,
      { query: { game: game.id, size: MAX_PAGE_SIZE } },
      SAME_EACH_DAY,
    ),
  );
  const index = [...(indices.data?.content ?? []), ...stocks].find(
    ({ id }) => id === game.benchmarkId,
  );
  const hasIndex = game.benchmarkId !== null && game.benchmarkId !== stock?.id;
  const kinds = FORECAST_KINDS.filter((each) => hasIndex || each !== "BEATS_INDEX");
  const kind = kinds.includes(wantedKind) ? wantedKind : "RISES";
  const mustPause = game.clock.running && !runsOnWallClock(game);

  const ask = useMutation({
    mutationFn: async (id: string) => {
      if (mustPause) await move.mutateAsync({ running: false });
      const terms = { kind, ticker: id, horizon, answerMinutes };
      const body = kind === "FALLS" ? { ...terms, fallPercent } : terms;
      await api(askForecastContract, { params: { id: game.id }, body });
    },
    onSuccess: () => {
      rereadGames(client);
      onClose();
    },
  });
  const error = ask.error ?? list.error;
  const minutesText = (minutes: number): string => t(`minutes.${String(minutes)}`);

  return (
    <Dialog wide title={t("title")} description={t("text")} onClose={onClose}>
      <form
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (stock && !ask.isPending) ask.mutate(stock.id);
        }}
      >
        <div className="flex items-end gap-2 max-sm:flex-col max-sm:items-stretch">
          <Field label={t("stock")} className="flex-1">
            <Select value={stock?.id ?? ""} onChange={({ target }) => setTicker(target.value)}>
              {!stock && (
                <option value="">{list.isPending ? common("loading") : t("noMatch")}</option>
              )}
              {stocks.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name === id ? id : `${name} (${id})`}
                </option>
              ))}
            </Select>
          </Field>
          {(q !== "" || stocks.length > MOST_TO_SCROLL) && (
            <SearchInput label={t("search")} value={q} onChange={setSearch} />
          )}
        </div>
        <Choice
          label={t("kind")}
          values={kinds}
          value={kind}
          textOf={(each) => t(`kinds.${each}`)}
          onChange={setKind}
        />
        {kind === "FALLS" && (
          <Choice
            label={t("fall")}
            values={FALL_PERCENTS}
            value={fallPercent}
            textOf={wholePercent}
            onChange={setFallPercent}
          />
        )}
        <Choice
          label={t("horizon")}
          values={horizons}
          value={horizon}
          textOf={(each) => t(`horizons.${each}`)}
          onChange={setHorizon}
        />
        {runsOnWallClock(game) && (
          <Choice
            label={t("time")}
            values={ANSWER_MINUTES}
            value={answerMinutes}
            textOf={minutesText}
            onChange={setAnswerMinutes}
          />
        )}
        {stock && (
          <p className="rounded-lg bg-subtle p-3 text-base font-semibold wrap-anywhere">
            {text.question({
              kind,
              name: stock.name,
              indexName: index?.name ?? game.benchmarkId,
              fallPercent,
              horizon,
            })}
          </p>
        )}
        <Notice>{mustPause && t("pauses")}</Notice>
        <Notice>{runsOnWallClock(game) && t("wallClock")}</Notice>
        <Notice tone="warn">{endsTooSoon(game, horizon) && t("tooLate")}</Notice>
        <Notice tone="error">{error && errorText(error)}</Notice>
        <DialogActions>
          <Button onClick={onClose}>{common("cancel")}</Button>
          <Button type="submit" variant="primary" disabled={!stock} busy={ask.isPending}>
            {t("submit")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
