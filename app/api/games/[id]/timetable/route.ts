import {
  deleteTimetableContract,
  getTimetableContract,
  setTimetableContract,
} from "@/lib/contract/timetable";
import {
  deleteTimetable,
  getTimetable,
  setTimetable,
} from "@/lib/server/7-features/hosting/timetable";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTimetableContract, ({ caller, params }) => getTimetable(caller, params.id)),
  route(
    setTimetableContract,
    ({ caller, params, body }) => setTimetable(caller, params.id, body),
    ({ caller, params }) => getTimetable(caller, params.id),
  ),
  route(deleteTimetableContract, ({ caller, params }) => deleteTimetable(caller, params.id)),
);
