import { previewTimetableContract } from "@/lib/contract/timetable";
import { previewTimetable } from "@/lib/server/7-features/hosting/timetable";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewTimetableContract, ({ caller, params, body }) =>
    previewTimetable(caller, params.id, body),
  ),
);
