import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { findVisibleGame, getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { findAssignment, hasOpened, type Assignment } from "./assignment";
import { findStudent, type Student } from "./students";

/** A game's coursework, as one of its hosts or players comes to it. */
export interface Course {
  caller: Caller;
  game: Game;
  hosts: boolean;
  /** The caller, if they play. */
  own: Student | null;
}

export interface InCourse extends Course {
  assignment: Assignment;
}

export function assignmentNotFound(): ApiError {
  return new ApiError(404, "assignment.not.found");
}

async function courseOf(caller: Caller, game: Game): Promise<Course> {
  return { caller, game, hosts: mayHost(caller, game), own: await findStudent(game, caller.id) };
}

/** Whoever only looks at a public game sees none of it. */
export async function getCourse(caller: Caller, gameId: string): Promise<Course> {
  const course = await courseOf(caller, await getVisibleGame(caller, gameId));
  if (!course.hosts && !course.own) throw new ApiError(403, "assignment.players.only");
  return course;
}

export async function getVisibleAssignment(caller: Caller, id: string): Promise<InCourse> {
  const assignment = await findAssignment(id);
  const game = assignment && (await findVisibleGame(caller, assignment.gameId));
  if (!assignment || !game) throw assignmentNotFound();
  const course = await courseOf(caller, game);
  if (!course.hosts && !(course.own && hasOpened(assignment))) throw assignmentNotFound();
  return { ...course, assignment };
}

export async function getHostedAssignment(caller: Caller, id: string): Promise<InCourse> {
  const found = await getVisibleAssignment(caller, id);
  if (!found.hosts) throw new ApiError(403, "game.host.required");
  return found;
}

/** One whose work the caller may see. */
export async function getStudent({ game, hosts, own }: Course, userId: string): Promise<Student> {
  if (own?.userId.toLowerCase() === userId.toLowerCase()) return own;
  if (!hosts) throw new ApiError(403, "submission.not.yours");
  const student = await findStudent(game, userId);
  if (!student) throw new ApiError(404, "submission.not.found");
  return student;
}

/** Not even a host writes for a pupil. */
export function requireOwn({ own }: Course, userId: string): Student {
  if (own?.userId.toLowerCase() !== userId.toLowerCase())
    throw new ApiError(403, "submission.own.only");
  return own;
}
