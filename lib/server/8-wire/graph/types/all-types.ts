import type { GraphTypeName } from "@/lib/contract/graph";
import * as community from "./community-types";
import type { GraphType } from "./graph-type";
import * as hosting from "./hosting-types";
import * as market from "./market-types";
import * as trading from "./trading-types";
import * as watching from "./watching-types";

export const TYPES: Readonly<Record<GraphTypeName, GraphType>> = {
  ...community,
  ...hosting,
  ...market,
  ...trading,
  ...watching,
};
