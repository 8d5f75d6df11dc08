import type {
  AssignmentChange,
  AssignmentResource,
  listAssignmentsContract,
  NewAssignment,
} from "@/lib/contract/assignments";
import type { Parsed } from "@/lib/contract/route-contract";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { assignmentsOf, findAssignment, hasOpened } from "./assignment";
import { describeAssignments } from "./assignment-resource";
import { checkTasks } from "./check-tasks";
import {
  assignmentNotFound,
  getCourse,
  getHostedAssignment,
  getVisibleAssignment,
} from "./coursework-access";
import {
  addAssignments,
  announceCoursework,
  requireFeasible,
  storeChange,
} from "./store-assignments";
import { studentsOf } from "./students";

export async function listAssignments(
  caller: Caller,
  gameId: string,
  query: Parsed<typeof listAssignmentsContract, "query">,
  t: Translator,
): Promise<Slice<AssignmentResource>> {
  const course = await getCourse(caller, gameId);
  const all = (await assignmentsOf(gameId)).filter((one) => course.hosts || hasOpened(one));
  const { items, total } = sliceOf(query.sort.direction === "asc" ? all : all.reverse(), query);
  return { items: await describeAssignments(course, items, t), total };
}

export async function getAssignment(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<AssignmentResource> {
  const found = await getVisibleAssignment(caller, id);
  const [resource] = await describeAssignments(found, [found.assignment], t);
  if (!resource) throw assignmentNotFound();
  return resource;
}

export async function createAssignment(
  caller: Caller,
  gameId: string,
  assignment: NewAssignment,
  t: Translator,
): Promise<AssignmentResource> {
  const game = await getHostedGame(caller, gameId);
  const tasks = assignment.tasks.map((task) => ({ ...task, id: undefined }));
  requireFeasible(tasks, game, await openFeed(game));
  const [id = ""] = await withLockedGame(gameId, (tx) => addAssignments(tx, gameId, [assignment]));
  return getAssignment(caller, id, t);
}

export async function changeAssignment(
  caller: Caller,
  id: string,
  change: AssignmentChange,
  t: Translator,
): Promise<AssignmentResource> {
  const { game } = await getHostedAssignment(caller, id);
  requireFeasible(change.tasks ?? [], game, await openFeed(game));
  // What was earned under the old terms stays, whether or not anybody has looked at it yet.
  const userIds = (await studentsOf(game)).map(({ userId }) => userId);
  await checkTasks(game, userIds);
  await withLockedGame(game.id, async (tx) => {
    const assignment = await findAssignment(id, tx);
    if (!assignment) throw assignmentNotFound();
    await storeChange(tx, assignment, change);
  });
  return getAssignment(caller, id, t);
}

export async function deleteAssignment(caller: Caller, id: string): Promise<void> {
  const { game } = await getHostedAssignment(caller, id);
  await withLockedGame(game.id, async (tx) => {
    await tx.assignment.deleteMany({ where: { id } });
    await announceCoursework(tx, game.id);
  });
}
