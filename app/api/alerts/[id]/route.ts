import { deleteAlertContract, getAlertContract, changeAlertContract } from "@/lib/contract/alerts";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { deleteAlert, getAlert, markAlert } from "@/lib/server/watchlist/alerts";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getAlertContract, ({ caller, params }) => getAlert(caller, params.id)),
  route(
    changeAlertContract,
    ({ caller, params, body }) => markAlert(caller, params.id, body.seen),
    ({ caller, params }) => getAlert(caller, params.id),
  ),
  route(deleteAlertContract, ({ caller, params }) => deleteAlert(caller, params.id)),
);
