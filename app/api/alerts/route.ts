import { listAlertsContract, createAlertContract } from "@/lib/contract/alerts";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { listAlerts, setAlert } from "@/lib/server/watchlist/alerts";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAlertsContract, async ({ caller, query, page }) =>
    page(await listAlerts(caller, query)),
  ),
  route(createAlertContract, async ({ caller, body }) => created(await setAlert(caller, body))),
);
