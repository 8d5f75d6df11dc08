import { listAnnouncementsContract } from "@/lib/contract/announcements";
import { listAnnouncements } from "@/lib/server/7-features/hosting/announcements";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAnnouncementsContract, async ({ caller, params, query, page }) =>
    page(await listAnnouncements(caller, params.id, query)),
  ),
);
