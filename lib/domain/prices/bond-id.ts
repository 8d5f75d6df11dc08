const SPELLING = /^GOV([1-9]\d?)Y(\d{4})$/;

/** Such as GOV10Y2050, which runs for ten years from 2050. */
export function parseBondId(id: string): { years: number; issueYear: number } | null {
  const [, years, issueYear] = SPELLING.exec(id) ?? [];
  return years ? { years: Number(years), issueYear: Number(issueYear) } : null;
}
