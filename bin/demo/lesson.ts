import { setTimeout as sleep } from "node:timers/promises";
import { ApiRefusal } from "@/lib/api-client/errors";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { Dice } from "@/lib/server/4-prices/invented/dice";
import type { ExampleClass, ExamplePlayer } from "./example-class";
import { anyOf, INDEX_FUND, type Situation } from "./moves";

const PAST_STEPS = 11;
const DAYS_A_STEP = 10;
const SECONDS_PER_DAY = 6;
const CLOCK_CHECK_MS = 1000;
const CHANCE_TO_TRADE = 0.7;
const CHANCE_TO_COMMENT = 0.6;
const NEWEST_TRADES = 3;
const NEWEST_TIPS = 4;

/** The host may remove a player, turn comments off or delete the game at any moment. */
function shrugOffRefusal(error: unknown): undefined {
  if (!(error instanceof ApiRefusal) || error.status >= 500) throw error;
}

/** Has the example players trade, like and comment, through the API as any bot would. */
export class Lesson {
  private readonly dice = new Dice(Buffer.alloc(32), "demo");
  private readonly stopping = new AbortController();

  constructor(private readonly exampleClass: ExampleClass) {}

  /** Plays up to the middle of the game, two weeks at a step, and leaves its clock running. */
  async playFirstMonths(): Promise<void> {
    const { gameId, host } = this.exampleClass;
    const params = { id: gameId };
    await this.trade(1);
    for (let step = 1; step <= PAST_STEPS; step += 1) {
      await host.api.moveClock({ params, body: { advance: DAYS_A_STEP } });
      await this.trade(CHANCE_TO_TRADE);
      // Older likes and comments would be out of sight.
      if (step > PAST_STEPS - 3) await this.react();
    }
    await host.api.moveClock({ params, body: { secondsPerDay: SECONDS_PER_DAY } });
  }

  /** Plays each new day, whoever moves the clock. True once the game is over, false if stopped. */
  async playOn(): Promise<boolean> {
    const { signal } = this.stopping;
    let playedDate: string | undefined;
    while (!signal.aborted) {
      try {
        const date = await this.today();
        if (date === null) return true;
        if (date !== playedDate)
          await this.trade(CHANCE_TO_TRADE)
            .then(() => this.react())
            .catch(shrugOffRefusal);
        playedDate = date;
      } catch (error) {
        this.report(error);
      }
      await sleep(CLOCK_CHECK_MS);
    }
    return false;
  }

  stop(): void {
    this.stopping.abort();
  }

  private report(error: unknown): void {
    if (!this.stopping.signal.aborted)
      console.error(`The example players miss a turn. ${String(error)}`);
  }

  /** Null once the game has ended or was deleted. */
  private async today(): Promise<string | null> {
    const { gameId, reader } = this.exampleClass;
    const game = await reader.getGame({ params: { id: gameId } }).catch(shrugOffRefusal);
    return game && !game.clock.ended ? game.clock.date : null;
  }

  private async trade(chance: number): Promise<void> {
    const { gameId, reader, players } = this.exampleClass;
    const { content } = await reader.listStocks({
      query: { game: gameId, size: MAX_PAGE_SIZE, sort: "dailyLatestChangePercent" },
    });
    const stocks = content.filter(({ kind, ended }) => kind === "STOCK" && !ended);
    const indexFund = content.find(({ id }) => id === INDEX_FUND);
    if (!indexFund) throw new Error("The generated prices have no index fund.");
    const { content: tips } = await reader.listNews({
      query: { game: gameId, about: "TIP", size: NEWEST_TIPS },
    });
    for (const player of this.dice.shuffled(players)) {
      if (this.dice.between(0, 1) < chance)
        await this.takeTurn(player, { stocks, indexFund, tips }).catch(shrugOffRefusal);
    }
  }

  private async takeTurn(
    { account: { api }, portfolioId, strategy }: ExamplePlayer,
    market: Pick<Situation, "stocks" | "indexFund" | "tips">,
  ): Promise<void> {
    const portfolio = await api.getPortfolio({ params: { id: portfolioId } });
    const move = strategy.decide({ ...market, portfolio, dice: this.dice });
    if (move) await api.placeOrder({ body: { ...move, kind: "MARKET", portfolioId } });
  }

  /** The newest trades, a visitor's too, get a like, and some a comment. */
  private async react(): Promise<void> {
    const { gameId, reader, players } = this.exampleClass;
    const { content } = await reader.listActivity({
      query: { game: gameId, kind: "TRADE", size: NEWEST_TRADES },
    });
    for (const { id: targetActionId, userId, type, likeCount } of content) {
      const others = players.filter(({ account }) => account.credentials.id !== userId);
      const player = anyOf(this.dice, others);
      if (!player || !type || likeCount > 0) continue;
      const { account, strategy } = player;
      await account.api.like({ body: { targetActionId } }).catch(shrugOffRefusal);
      if (this.dice.between(0, 1) > CHANCE_TO_COMMENT || !["BUY", "SELL"].includes(type)) continue;
      const text = strategy.comments[type === "BUY" ? "onBuy" : "onSale"];
      await account.api.comment({ body: { targetActionId, text } }).catch(shrugOffRefusal);
    }
  }
}
