import { markAnnouncementsReadContract } from "@/lib/contract/announcements";
import { markAnnouncementsRead } from "@/lib/server/7-features/hosting/read-announcements";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(markAnnouncementsReadContract, ({ caller, params, body }) =>
    markAnnouncementsRead(caller, params.id, body.number),
  ),
);
