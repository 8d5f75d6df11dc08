import { endSessionContract, getSessionContract } from "@/lib/contract/sessions";
import { getDevice, signOutDevice } from "@/lib/server/7-features/accounts/devices";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getSessionContract, ({ caller, params }) => getDevice(caller, params.id)),
  route(endSessionContract, ({ caller, params }) => signOutDevice(caller, params.id)),
);
