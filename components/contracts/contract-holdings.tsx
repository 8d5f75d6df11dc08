"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useWorthColumns } from "@/components/portfolio/use-worth-columns";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { PortfolioResource, PositionResource } from "@/lib/contract/portfolios";
import { useContractName } from "./use-contract-name";

type Kind = "OPTION" | "BOND";

interface TermsProps {
  position: PositionResource;
  currency: string;
}

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <span>
      <Term area="contracts.terms" name={name} /> <span className="text-ink">{children}</span>
    </span>
  );
}

function OptionTerms({ position: { option, quantity }, currency }: TermsProps): ReactNode {
  const t = useTranslations("contracts.held");
  const format = useFormat();
  if (!option) return null;
  const { underlying, delta, reservedCash, reservedShares } = option;
  return (
    <>
      <span>
        {t("contracts", { count: Math.abs(Number(quantity)), shares: Number(option.shares) })}
      </span>
      <Fact name="timeLeft">{t("days", { count: option.daysLeft })}</Fact>
      {delta !== null && (
        <Fact name="delta">
          {format.number(delta, {
            minimumFractionDigits: 2,
            maximumFractionDigits: 2,
            signDisplay: "negative",
          })}
        </Fact>
      )}
      {Number(reservedCash) > 0 && (
        <span>{t("cashAside", { amount: format.money(reservedCash, currency) })}</span>
      )}
      {Number(reservedShares) > 0 && (
        <span>{t("sharesAside", { shares: Number(reservedShares), underlying })}</span>
      )}
    </>
  );
}

function BondTerms({ position: { bond, quantity }, currency }: TermsProps): ReactNode {
  const t = useTranslations("contracts.held");
  const format = useFormat();
  if (!bond) return null;
  return (
    <>
      <span>{t("bonds", { count: Math.abs(Number(quantity)) })}</span>
      <Fact name="coupon">
        {t("coupon", {
          percent: format.percent(bond.couponPercent, { maximumFractionDigits: 3 }),
          date: format.moment(bond.nextCouponDate),
        })}
      </Fact>
      <Fact name="maturity">{format.moment(bond.maturity)}</Fact>
      <Fact name="accrued">{format.money(bond.accruedInterest, currency)}</Fact>
    </>
  );
}

function useTermsFile(kind: Kind, currency: string): FileColumn<PositionResource>[] {
  const t = useTranslations("contracts.terms");
  return kind === "OPTION"
    ? [
        {
          header: t("strike.term"),
          number: (row) => row.option?.strike,
          currency: (row) => row.priceCurrency,
        },
        { header: t("expiry.term"), moment: (row) => row.option?.expiry },
        { header: t("delta.term"), number: (row) => row.option?.delta },
      ]
    : [
        { header: t("coupon.term"), percent: (row) => row.bond?.couponPercent },
        { header: t("maturity.term"), moment: (row) => row.bond?.maturity },
        {
          header: t("accrued.term"),
          number: (row) => row.bond?.accruedInterest,
          currency: () => currency,
        },
      ];
}

function ContractCard({
  portfolio,
  kind,
}: {
  portfolio: PortfolioResource;
  kind: Kind;
}): ReactNode {
  const t = useTranslations();
  const contractName = useContractName();
  const { currency } = portfolio;
  const worthColumns = useWorthColumns(currency);
  const termsFile = useTermsFile(kind, currency);
  const endOf = ({ option, bond }: PositionResource): string =>
    option?.expiry ?? bond?.maturity ?? "";
  const rows = portfolio.positions
    .filter((position) => position.kind === kind)
    .sort((a, b) => endOf(a).localeCompare(endOf(b)));
  if (rows.length === 0) return null;
  const nameOf = ({ ticker, option }: PositionResource): string =>
    contractName(ticker, option?.strike);
  const name: Column<PositionResource> = {
    id: "name",
    file: [
      { header: t("markets.columns.name"), text: nameOf },
      { header: t("glossary.ticker.term"), text: (row) => row.ticker },
      { header: t(`contracts.units.${kind}`), number: (row) => row.quantity },
      ...termsFile,
    ],
    header: t("markets.columns.name"),
    grow: true,
    cell: (position) => (
      <div className="py-1 whitespace-normal">
        <GameLink href={stockPath(position.ticker)} className="mr-1 font-medium hover:text-accent">
          {nameOf(position)}
        </GameLink>{" "}
        {position.quantity.startsWith("-") && (
          <Badge>
            {kind === "OPTION" ? (
              <Term area="contracts.terms" name="written" />
            ) : (
              <Term name="short" />
            )}
          </Badge>
        )}
        <p className="mt-1 flex flex-wrap gap-x-4 gap-y-2 text-xs text-muted">
          <OptionTerms position={position} currency={currency} />
          <BondTerms position={position} currency={currency} />
        </p>
      </div>
    ),
  };
  const title = t(`performance.slices.${kind}`);
  return (
    <Card flush title={title} description={t(`contracts.held.about.${kind}`)}>
      <DataTable
        label={title}
        columns={[name, ...worthColumns]}
        rows={rows}
        download={rows}
        rowKey={({ ticker }) => ticker}
      />
    </Card>
  );
}

/** A portfolio's options and bonds, whichever ends first on top. */
export function ContractHoldings({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  return (
    <>
      <ContractCard portfolio={portfolio} kind="OPTION" />
      <ContractCard portfolio={portfolio} kind="BOND" />
    </>
  );
}
