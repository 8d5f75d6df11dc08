import { downloadEquityContract, equityRowSchema } from "@/lib/contract/analysis";
import { readClassEquity } from "@/lib/server/6-results/standings/class-equity";
import { downloadRows } from "@/lib/server/8-wire/http/formats/download";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(downloadEquityContract, async ({ caller, params, query }) =>
    downloadRows(
      downloadEquityContract,
      { schema: equityRowSchema, semicolons: query.delimiter === "semicolon" },
      await readClassEquity(caller, params.id, query),
    ),
  ),
);
