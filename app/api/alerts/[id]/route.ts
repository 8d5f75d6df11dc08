import { deleteAlertContract, getAlertContract, changeAlertContract } from "@/lib/contract/alerts";
import { deleteAlert, getAlert, markAlert } from "@/lib/server/7-features/watchlist/alerts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getAlertContract, ({ caller, params }) => getAlert(caller, params.id)),
  route(
    changeAlertContract,
    ({ caller, params, body }) => markAlert(caller, params.id, body.seen),
    ({ caller, params }) => getAlert(caller, params.id),
  ),
  route(deleteAlertContract, ({ caller, params }) => deleteAlert(caller, params.id)),
);
