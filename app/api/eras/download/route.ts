import { downloadHistoryContract } from "@/lib/contract/eras";
import { downloadHistory } from "@/lib/server/4-prices/history/download-history";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(downloadHistoryContract, ({ caller, t }) => downloadHistory(caller, t)),
);
