import type { ColumnRole } from "@/lib/contract/datasets";
import { isCurrencyCode } from "@/lib/domain/money/currency";
import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";
import { MAX_CELL_LENGTH } from "./limits";

/** A `label` may be a ticker, or just a name. */
export type HeaderRole = ColumnRole | "time" | "label";

/** As `plainWords` spells them, joined. Where a file has two of a role, the earlier one wins. */
const NAMES: Record<HeaderRole, string> = {
  date: `date tradedate tradingdate datetime datum data fecha dato paivamaara paiva pvm handelstag
    seance dtyyyymmdd observationdate timeperiod timestamp gmttime localtime day tag
    jour dia giorno dag dzien`,
  time: "time heure uhrzeit zeit hora ora tijd czas godzina tid klo",
  open: `open opening ouverture ouv ouvert premier eroffnung eroeffnung eroffnungskurs
    eroeffnungskurs erster start apertura abertura openingskoers otwarcie otwarcia oppning
    oppningskurs apning apningskurs abning abningskurs aabning avaus avauskurssi first`,
  high: `high highest plushaut haut hoch hochst hoechst hochstkurs hoechstkurs tageshoch maximo
    maxima massimo hoog hoogste najwyzszy maksimum maksymalny maks hogsta hogst hog hoy hoyeste
    hoyest hoj hojeste hojest ylin max maximum`,
  low: `low lowest plusbas bas tief tiefst tiefstkurs tagestief minimo minima laag laagste
    najnizszy minimalny lagsta lagst lag lav laveste lavest alin min minimum`,
  close: `close closing closelast cloture fermeture schluss schlusskurs cierre chiusura fechamento
    fecho slot slotkoers sluiting sluit zamkniecie zamkniecia stangning stangningskurs slutkurs
    slut slutt sluttkurs lukke lukkekurs luk paatos paatoskurssi last pxlast dernier letzter
    zuletzt ultimo laatste ostatnio ostatni senaste senast siste sist seneste sidste viimeisin
    price cours kurs preis precio prezzo preco cotacao koers prijs cena pris kurssi hinta nav
    value valeur wert valor valore`,
  volume: `stuck stucke stueck stuecke volume vol volumen volumi wolumen volym volum volyymi
    totalvolume numberofshares noofshares sharestraded sharevolume tradedvolume volumetraded
    tradingvolume totaltradedquantity totaltradequantity tradedquantity tottrdqty ttltrdqnty quantite
    titres aantal antal`,
  dividend: `exdividend dividend dividends dividendamount divcash dividende dividendes dividenden
    dividendo dividendos dividendi dywidenda utdelning utbytte udbytte osinko`,
  split: "splitratio stocksplits split splits splitcoefficient splitfactor aktiensplit",
  ticker: "ticker tickers symbol symbole simbolo symbool symboli tickersymbol",
  label: "code stock instrument name nom nombre nome naam nazwa namn navn isin wkn",
  currency: "currency devise wahrung waehrung moneda divisa valuta moeda waluta valuutta",
};

export interface HeaderMeaning {
  role: HeaderRole;
  /** The lower, the surer. */
  rank: number;
}

const MEANINGS = new Map(
  Object.entries(NAMES).flatMap(([role, names]) =>
    names.split(/\s+/).map((name, rank) => [name, { role: role as HeaderRole, rank }] as const),
  ),
);

/** They add nothing: "Cours de clôture" is "clôture". */
const FILLERS = new Set(
  "price cours kurs precio prezzo preco koers cena pris daily d de di del du in en".split(" "),
);

export function isAdjustedPrice(header: string): boolean {
  return /adj|ajust|bereinig|rettific/i.test(header);
}

/** Such a column does not hold the prices of its day. */
export function isDerivedFigure(header: string): boolean {
  return isAdjustedPrice(header) || /%|\b(change|chg|returns?|yield)\b/i.test(header);
}

export function meaningOf(header: string): HeaderMeaning | undefined {
  if (header.length > MAX_CELL_LENGTH || isDerivedFigure(header)) return undefined;
  const withoutUnit = header.replace(/(?<=.)[([].*[)\]]/, "");
  const words = plainWords(withoutUnit);
  const telling = words.filter(
    (word, at) => !FILLERS.has(word) && !(at > 0 && isCurrencyCode(word.toUpperCase())),
  );
  const [first = ""] = words;
  return (
    MEANINGS.get(words.join("")) ?? MEANINGS.get(telling.length > 0 ? telling.join("") : first)
  );
}
