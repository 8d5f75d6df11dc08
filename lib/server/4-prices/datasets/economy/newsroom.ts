import type { NewsItem, NewsKind } from "@/lib/domain/economy/news";
import type { Dice } from "../../invented/dice";
import { roundTo } from "./chance";

export type Story = Omit<NewsItem, "timeMs" | "variant" | "big"> & { big?: boolean };

/** So that two worlds do not begin with the same wordings. */
const FIRST_VARIANTS = 1000;

/** Collects the headlines, in the order of their time. */
export class Newsroom {
  readonly items: NewsItem[] = [];
  /** The close that is being worked out. */
  timeMs = 0;
  private readonly variants = new Map<NewsKind, number>();

  constructor(private readonly dice: Dice) {}

  /** A weight is about the percentage by which a company's news would move its price. */
  report({ big, weight, ...story }: Story): void {
    const variant = this.variants.get(story.kind) ?? this.dice.whole(0, FIRST_VARIANTS);
    this.variants.set(story.kind, variant + 1);
    const { timeMs } = this;
    this.items.push({ timeMs, ...story, variant, weight: roundTo(weight, 1), ...(big && { big }) });
  }
}
