import { getAnnouncementContract, removeAnnouncementContract } from "@/lib/contract/announcements";
import { removeAnnouncement } from "@/lib/server/7-features/hosting/announcements";
import { getAnnouncement } from "@/lib/server/7-features/hosting/read-announcements";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getAnnouncementContract, ({ caller, params }) =>
    getAnnouncement(caller, params.id, params.number),
  ),
  route(removeAnnouncementContract, ({ caller, params }) =>
    removeAnnouncement(caller, params.id, params.number),
  ),
);
