import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "../catalogue/catalogue";
import type { Dice } from "../invented/dice";
import { NAME_ENDS, NAME_STARTS } from "../invented/invented-companies";

/** None names a trade, which players would take for a clue. */
const LAST_WORDS: Record<InstrumentKind, string> = { STOCK: "Group", FUND: "Fund", INDEX: "Index" };

interface Named {
  ticker: string;
  name: string;
}

/** Each start comes once before any comes again. When the pairs run out, they return with a number. */
function* inventedWords(dice: Dice): Generator<Named, never> {
  const starts = dice.shuffled(NAME_STARTS);
  const ends = dice.shuffled(NAME_ENDS);
  for (let round = 0; ; round++) {
    const lap = Math.floor(round / ends.length);
    const number = lap === 0 ? "" : String(lap + 1);
    for (const [at, start] of starts.entries()) {
      const end = ends[(at + round) % ends.length] ?? "";
      yield {
        ticker: (start.slice(0, 3) + end.slice(0, 3)).toUpperCase() + number,
        name: `${start}${end} ${number}`.trim(),
      };
    }
  }
}

/** Gives each instrument a ticker and a name that no other has, and that nothing `real` has. */
export function nameInventor(dice: Dice, real: readonly Named[]): (kind: InstrumentKind) => Named {
  const tickers = [...CATALOGUE.keys(), ...real.map(({ ticker }) => ticker)];
  const taken = new Set(tickers.map((ticker) => ticker.replace("^", "")));
  const words = inventedWords(dice);
  return (kind) => {
    for (;;) {
      const { ticker, name } = words.next().value;
      if (taken.has(ticker) || real.some((other) => other.name.startsWith(name))) continue;
      taken.add(ticker);
      return {
        ticker: kind === "INDEX" ? `^${ticker}` : ticker,
        name: `${name} ${LAST_WORDS[kind]}`,
      };
    }
  };
}
