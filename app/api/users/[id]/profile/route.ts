import { getProfileContract } from "@/lib/contract/people";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { readProfile } from "@/lib/server/people/profile";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getProfileContract, ({ caller, params }) => readProfile(caller, params.id)),
);
