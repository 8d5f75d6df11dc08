import { getProfileContract } from "@/lib/contract/people";
import { readProfile } from "@/lib/server/7-features/people/profile";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getProfileContract, ({ caller, params }) => readProfile(caller, params.id)),
);
