import * as z from "zod";
import { newProposedOrderSchema } from "@/lib/contract/proposals";
import { opensPosition } from "@/lib/domain/orders/order";
import { useSession } from "../account/session";
import { useStored } from "../browser/use-stored";

const itemSchema = z.object({ order: newProposedOrderSchema, priceCurrency: z.string() });
const basketSchema = z.array(itemSchema);
export type BasketItem = z.infer<typeof itemSchema>;

export interface Basket {
  /** Sales come first, so that their cash pays for the purchases. */
  items: BasketItem[];
  add: (item: BasketItem) => void;
  remove: (item: BasketItem) => void;
  empty: () => void;
}

/** Orders gathered on several stocks' pages for one vote. Pupils share devices, so each has their own. */
export function useBasket(portfolioId: string): Basket {
  const key = `basket:${useSession().user?.id ?? ""}:${portfolioId}`;
  const [stored, store] = useStored(key, basketSchema);
  const items = stored ?? [];
  const turnOf = ({ order }: BasketItem): number => Number(opensPosition(order.type));
  return {
    items,
    add: (item) => store([...items, item].sort((a, b) => turnOf(a) - turnOf(b))),
    remove: (item) => store(items.filter((other) => other !== item)),
    empty: () => store(null),
  };
}
