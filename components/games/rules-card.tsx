"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { HistoryNote } from "@/components/history/history-note";
import { RATE_DIGITS, ratesThatApply } from "@/components/margin/rates";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { datasetPath } from "@/lib/client/datasets/dataset-queries";
import type { GameResource } from "@/lib/contract/games";
import { MARGIN_PERCENT } from "@/lib/domain/trading/margin-levels";
import { LimitRules } from "./limit-rules";
import { Rule } from "./rule";

const TeamRules = lazyPart(async () => (await import("@/components/lineup/team-rules")).TeamRules);

/** Listed only where they are on. */
const SWITCHES = ["requireNote", "blind", "public", "showHoldings"] as const;
const CONTRACT_SWITCHES = ["allowBonds", "allowOptions"] as const;
const INCOME_SWITCHES = ["lifeEvents", "rivals"] as const;

function InterestRules({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("margin");
  const format = useFormat();
  return (
    <>
      {game.allowMargin && (
        <Rule label={t("rules.allowMargin")} hint={t("rules.allowMarginHint", MARGIN_PERCENT)}>
          {t("rules.allowed")}
        </Rule>
      )}
      {ratesThatApply(game).map((name) => (
        <Rule key={name} label={t(`rules.${name}`)} hint={t(`rules.${name}Hint`)}>
          {game.floatingRates && name !== "borrowFeePercent"
            ? t(Number(game[name]) === 0 ? "rules.shortRate" : "rules.spread", {
                spread: format.percent(game[name], { ...RATE_DIGITS, ...SIGNED }),
              })
            : t("yearly", { percent: format.percent(game[name], RATE_DIGITS) })}
        </Rule>
      ))}
    </>
  );
}

function IncomeRules({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const explained = (name: string) => ({
    label: t(`lesson.rules.${name}`),
    hint: t(`lesson.rules.${name}Hint`),
  });
  if (!game.income || !game.currency) return null;
  return (
    <>
      <Rule {...explained("income")}>{format.money(game.income, game.currency)}</Rule>
      {INCOME_SWITCHES.filter((name) => game[name]).map((name) => (
        <Rule key={name} {...explained(name)}>
          {t("games.rules.yes")}
        </Rule>
      ))}
    </>
  );
}

export function RulesCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.rules");
  const contracts = useTranslations("contracts.rules");
  const teams = useTranslations("lineup.rules");
  const format = useFormat();
  const { currency, startingCash, commission, execution, datasetId } = game;
  const explained = (name: string) => ({ label: t(name), hint: t(`${name}Hint`) });
  const datasetLink = datasetId && (
    <GameLink href={datasetPath(datasetId)} className="link text-[13px]">
      {t("dataset")}
    </GameLink>
  );
  return (
    <Card flush title={t("title")} action={datasetLink}>
      <dl>
        {currency && startingCash && (
          <Rule label={t("startingCash")} hint={(game.teamSize ? teams : t)("startingCashHint")}>
            {format.money(startingCash, currency)}
          </Rule>
        )}
        <IncomeRules game={game} />
        {game.teamSize !== null && <TeamRules game={game} />}
        <Rule label={t("rankBy")} hint={t(`${game.rankBy}Hint`)}>
          {t(game.rankBy)}
        </Rule>
        {game.benchmarkTicker && <Rule {...explained("benchmark")}>{game.benchmarkTicker}</Rule>}
        {game.maxPositionPercent && (
          <Rule label={t("cap")} hint={t(game.capExemptsFunds ? "capSparesFundsHint" : "capHint")}>
            {format.percent(game.maxPositionPercent, { minimumFractionDigits: 0 })}
          </Rule>
        )}
        <LimitRules game={game} />
        <Rule {...explained("commission")}>
          {currency ? format.money(commission, currency) : format.number(commission)}
        </Rule>
        <Rule {...explained("commissionPercent")}>
          {format.percent(game.commissionPercent, {
            minimumFractionDigits: 0,
            maximumFractionDigits: 4,
          })}
        </Rule>
        <Rule label={t("execution")} hint={t(`${execution}Hint`, { period: game.period })}>
          {t(execution)}
        </Rule>
        {!game.income && (
          <Rule {...explained("allowShort")}>{t(game.allowShort ? "allowed" : "notAllowed")}</Rule>
        )}
        <InterestRules game={game} />
        {CONTRACT_SWITCHES.filter((name) => game[name]).map((name) => (
          <Rule key={name} label={contracts(name)} hint={contracts(`${name}Hint`)}>
            {t("allowed")}
          </Rule>
        ))}
        <Rule {...explained("allowFractions")}>
          {t(game.allowFractions ? "allowed" : "notAllowed")}
        </Rule>
        {SWITCHES.filter((name) => game[name]).map((name) => (
          <Rule key={name} {...explained(name)}>
            {t("yes")}
          </Rule>
        ))}
        {!game.allowLateJoin && <Rule {...explained("allowLateJoin")}>{t("notAllowed")}</Rule>}
        {!game.allowComments && <Rule {...explained("allowComments")}>{t("notAllowed")}</Rule>}
      </dl>
      {game.realHistory && (
        <div className="px-4 pb-4">
          <HistoryNote of={game} />
        </div>
      )}
    </Card>
  );
}
