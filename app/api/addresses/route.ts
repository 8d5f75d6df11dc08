import { getAddressesContract } from "@/lib/contract/addresses";
import { describeAddresses } from "@/lib/server/7-features/hosting/addresses";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getAddressesContract, ({ caller }) => describeAddresses(caller)),
);
