import { listAlertsContract, createAlertContract } from "@/lib/contract/alerts";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listAlerts, setAlert } from "@/lib/server/7-features/watchlist/alerts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAlertsContract, async ({ caller, query, page }) =>
    page(await listAlerts(caller, query)),
  ),
  route(createAlertContract, async ({ caller, body }) => created(await setAlert(caller, body))),
);
