import { listAnnouncementsContract, writeAnnouncementContract } from "@/lib/contract/announcements";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { writeAnnouncement } from "@/lib/server/7-features/hosting/announcements";
import { listAnnouncements } from "@/lib/server/7-features/hosting/read-announcements";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listAnnouncementsContract, async ({ caller, params, query, page }) =>
    page(await listAnnouncements(caller, params.id, query)),
  ),
  route(writeAnnouncementContract, async ({ caller, params, body }) =>
    created(await writeAnnouncement(caller, params.id, body)),
  ),
);
