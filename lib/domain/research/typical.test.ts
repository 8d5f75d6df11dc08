import { expect, test } from "vitest";
import { NO_FIGURES } from "./figures-at";
import { typicalFigures } from "./typical";

test("a typical figure is the median of those known, and needs two of them", () => {
  const companies = [
    { priceEarnings: "9.00", beta: "1.00", marketCap: "900", yearLow: "5", outlookPercent: "3.00" },
    { priceEarnings: "100.00", beta: "-0.50", marketCap: "1000", yearLow: "6" },
    { priceEarnings: "12.50", beta: "0.70", yearLow: "7" },
    { beta: "0.80" },
  ];
  expect(typicalFigures(companies.map((known) => ({ ...NO_FIGURES, ...known })))).toEqual({
    ...NO_FIGURES,
    priceEarnings: "12.50",
    beta: "0.75",
    marketCap: "950",
  });
});
