import { questionsWith, setQuestions } from "../answered-assignment";

const IN_GAME = "401 404 200 200 200 200";
const HOSTS = "401 404 403 403 200 200";
const OWNER = "401 404 403 200 403 403";
const OWNER_AND_HOSTS = "401 404 403 200 200 200";

/** One that the owner has answered. Writes that would stand in each other's way name their own. */
export const assignmentIn = (world, name = "read") =>
  world.once(`assignment ${name}`, async () => {
    const assignment = await setQuestions(await world.host(), await world.gameId());
    await assignment.write(await world.owner(), "Not all eggs in one basket");
    return assignment;
  });

const game = (more) => (world) => ({ id: world.gameId(), ...more });
const assignment = (more, name?) => async (world) => ({
  id: (await assignmentIn(world, name)).id,
  ...more,
});
const submission = (more, name?) => (world) =>
  assignment({ userId: world.ownerId(), ...more }, name)(world);
const task = (body, name?) => async (world) =>
  submission({ taskId: (await assignmentIn(world, name)).written, body }, name)(world);

export const COURSEWORK_ROWS = {
  "GET /games/{id}/assignments": [IN_GAME, game({})],
  "POST /games/{id}/assignments": [
    "401 404 403 403 201 201",
    game({ body: { title: "Week 1", tasks: questionsWith({}) } }),
  ],
  "GET /games/{id}/gradebook": [IN_GAME, game({})],
  "GET /assignments/{id}": [IN_GAME, assignment({})],
  "PATCH /assignments/{id}": [HOSTS, assignment({ body: { title: "Week 2" } }, "changed")],
  "DELETE /assignments/{id}": ["401 404 403 403 204 204", assignment({})],
  "GET /assignments/{id}/submissions": [HOSTS, assignment({})],
  "GET /assignments/{id}/submissions/{userId}": [OWNER_AND_HOSTS, submission({})],
  "PATCH /assignments/{id}/submissions/{userId}": [HOSTS, submission({ body: { excused: true } })],
  "PUT /assignments/{id}/submissions/{userId}/answers/{taskId}": [
    OWNER,
    task({ text: "Prices move apart" }, "answered"),
  ],
  "PATCH /assignments/{id}/submissions/{userId}/marks/{taskId}": [HOSTS, task({ points: 4 })],
  "PUT /assignments/{id}/submissions/{userId}/hand-in": [OWNER, submission({})],
  "DELETE /assignments/{id}/submissions/{userId}/hand-in": [OWNER_AND_HOSTS, submission({})],
};
