import { describe, expect, test } from "vitest";
import { CALL, optionScenario, PUT } from "@/test/option-scenario";
import { Decimal } from "../money/decimal";

const onMargin = (rules = {}) => optionScenario({ allowMargin: true, ...rules });

describe("no option is bought with a loan", () => {
  test("whether the loan would come with it, or came before", () => {
    const fresh = onMargin();
    // 200 contracts of 500 are all the cash, though the buying power is twice that.
    expect(String(fresh.trade("BUY", 201, CALL).available)).toBe("100000");
    expect(fresh.trade("BUY", 200, CALL).fill).toBeDefined();

    const borrower = onMargin();
    borrower.trade("BUY", 1_001);
    const causes = [borrower.trade("BUY", 1, CALL), borrower.trade("SHORT", 1, PUT)].map(
      ({ cause }) => cause,
    );
    expect(causes).toEqual(["FUNDS_INSUFFICIENT", "FUNDS_INSUFFICIENT"]);
  });

  test("nor can one be borrowed against afterwards, whatever it has gained", () => {
    const { trade, day, power } = onMargin();
    // 40,000 of calls leave 60,000 to bear twice that.
    trade("BUY", 80, CALL);
    day({ X: 100, [CALL]: 10 });
    expect(power()).toBe("120000.00");
    expect(trade("BUY", 1_201).cause).toBe("FUNDS_INSUFFICIENT");
  });

  test("nor with a short's proceeds, by an order that waits and is amended", () => {
    const { trade, limit, amend, power } = onMargin({ allowShort: true });
    // Cash is 280,000, but a short of 180,000 needs all of the equity but 10,000.
    trade("SHORT", 1_800);
    const { order } = limit("BUY", 25, CALL, 4);
    expect(power()).toBe("0.00");
    expect(amend(order, { quantity: 26 }).cause).toBe("FUNDS_INSUFFICIENT");
  });
});

test("a written put takes its strike from the equity that bears loans", () => {
  const { trade, power } = onMargin();
  trade("SHORT", 3, PUT);
  // 2 × (100,000 + 1,500 − 30,000).
  expect(power()).toBe("143000.00");
});

describe("a margin call", () => {
  function withCoveredCalls(count = 20) {
    const play = onMargin();
    play.trade("BUY", 2_000);
    play.trade("SHORT", count, CALL);
    return play;
  }

  test("buys calls back before it sells their shares", () => {
    const { day, waiting, held } = withCoveredCalls();
    // The loan is 90,000, and the longs 116,000 − 1,000. 1 − 2 × 25,000 / 115,000 = 56.52%.
    day({ X: 58, [CALL]: 0.5 });
    expect(waiting()).toEqual([`COVER 12 ${CALL}`, "SELL 1131 X"]);
    day({ X: 58, [CALL]: 0.5 });
    expect([held(), held(CALL)]).toEqual(["869", "-8"]);
  });

  test("leaves the shares behind calls that were written while it waited", () => {
    const { day, trade, waiting, held } = withCoveredCalls(10);
    // The loan is 95,000, and the longs 124,000 − 500. 1 − 2 × 28,500 / 123,500 = 53.85%.
    day({ X: 62, [CALL]: 0.5 });
    expect(waiting()).toEqual([`COVER 6 ${CALL}`, "SELL 1077 X"]);
    trade("SHORT", 10, CALL);
    day({ X: 62, [CALL]: 0.5 });
    expect([held(), held(CALL)]).toEqual(["1400", "-14"]);
  });

  test("does not come because shares behind a call have risen", () => {
    const { day, waiting } = withCoveredCalls();
    // Equity is 110,000: less than a quarter of the shares' 600,000, but the calls own 400,000 of those.
    day({ X: 300, [CALL]: 200 });
    expect(waiting()).toEqual([]);
  });

  test("comes for written puts whose cash went into shares, with no loan", () => {
    const { trade, day, cash, waiting } = onMargin();
    trade("SHORT", 5, PUT);
    trade("BUY", 1_025);
    // Equity is 35,875 − 32,500 = 3,375, against 8,968.75. 1 − 6,750 / 35,875 = 81.18%.
    day({ X: 35, [PUT]: 65 });
    expect([cash(), ...waiting()]).toEqual(["0.00", `COVER 5 ${PUT}`, "SELL 833 X"]);
  });

  test("values an option at its last price, and not halfway to the ask", () => {
    const { trade, day, waiting } = onMargin();
    trade("BUY", 100, PUT);
    trade("BUY", 1_000);
    // Equity is 60,000 − 50,000 + 4,000, against 15,000. At 0.60 the puts would make it 16,000.
    day({ X: 60, [PUT]: [0.3, 0.4, 0.9] });
    expect(waiting()).toHaveLength(2);
  });
});

test("a written option bears no borrow fee, and its premium earns interest", () => {
  const [cashPercent, loanPercent, borrowPercent] = [3.65, 0, 50].map((rate) => new Decimal(rate));
  const interest = { cashPercent, loanPercent, borrowPercent, floating: false };
  const { trade, day, cash } = optionScenario({ allowShort: true, interest });
  trade("SHORT", 2, PUT);
  for (let count = 0; count < 31; count++) day({ X: 100, [PUT]: 5 });
  // 101,000 earn 10.10 on each day of January.
  expect(cash()).toBe("101313.10");
});
