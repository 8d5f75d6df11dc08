import { dayOf, startOfDay } from "@/lib/domain/time/time";
import type { Upload } from "@/lib/server/4-prices/datasets/read-upload";
import { CommandError } from "../process/command-error";

type Approve = NonNullable<Upload["approve"]>;

/** In typed arrays, since a run may bring millions. They are compared, never computed with. */
interface Closes {
  file: string;
  ticker: string;
  daysMs: Float64Array;
  closes: Float64Array;
}

function closesOf(file: string, { ticker, days }: Parameters<Approve>[0][number]): Closes {
  const priced = days.filter(({ bar }) => bar);
  return {
    file,
    ticker,
    daysMs: Float64Array.from(priced, ({ day }) => startOfDay(day)),
    closes: Float64Array.from(priced, ({ bar }) => Number(bar?.close)),
  };
}

function checkAgree(earlier: Closes, { ticker, daysMs, closes }: Closes): void {
  const known = new Map([...earlier.daysMs].map((dayMs, at) => [dayMs, earlier.closes[at]]));
  const dayMs = daysMs.find((one, at) => known.has(one) && known.get(one) !== closes[at]);
  if (dayMs === undefined) return;
  throw new CommandError(
    `It is taken for ${ticker}, as ${earlier.file} was, but has another close on ${dayOf(dayMs)}. ` +
      "If it is another instrument, import it alone with --ticker; if not, add --overwrite.",
  );
}

/** What the files of one run have brought, so that none silently replaces another's prices. */
export class ImportedCloses {
  private readonly imported: Closes[] = [];

  /** Runs a file's import, which is refused if it contradicts an earlier one. */
  async guard<Result>(file: string, run: (approve: Approve) => Promise<Result>): Promise<Result> {
    let brought: Closes[] = [];
    const result = await run((all) => {
      brought = all.map((series) => closesOf(file, series));
      for (const one of brought) {
        for (const earlier of this.imported) {
          if (earlier.ticker === one.ticker) checkAgree(earlier, one);
        }
      }
    });
    this.imported.push(...brought);
    return result;
  }
}
