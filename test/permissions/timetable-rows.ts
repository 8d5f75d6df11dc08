import { succeeded } from "../player";
import { dailyTimetable } from "../timetable";

const PLAYERS = "401 404 200 200 200 200";
const hosts = (status) => `401 404 403 403 ${status} ${status}`;
const body = dailyTimetable(Date.now(), { paused: true });
const withBody = (world) => ({ id: world.gameId(), body });

const withTimetable = (world) =>
  world.once("timetable", async () => {
    const id = await world.gameId();
    succeeded(await (await world.host()).put(`/games/${id}/timetable`, body));
    return { id };
  });
const withMessage = (world) =>
  world.once("announcement", async () => {
    const [host, id] = [await world.host(), await world.gameId()];
    const { number } = succeeded(await host.post(`/games/${id}/announcements`, { text: "Hello" }));
    return { id, number };
  });

export const TIMETABLE_ROWS = {
  "GET /games/{id}/timetable": [PLAYERS, withTimetable],
  "PUT /games/{id}/timetable": [hosts(200), withBody],
  "DELETE /games/{id}/timetable": [hosts(204), withTimetable],
  "POST /games/{id}/timetable/preview": [hosts(200), withBody],
  "POST /games/{id}/announcements": [
    hosts(201),
    (world) => ({ id: world.gameId(), body: { text: "Hello" } }),
  ],
  "GET /games/{id}/announcements/{number}": [PLAYERS, withMessage],
  "DELETE /games/{id}/announcements/{number}": [hosts(204), withMessage],
  "POST /games/{id}/announcements/read": [
    "401 404 204 204 204 204",
    (world) => ({ id: world.gameId(), body: { number: 1 } }),
  ],
};
