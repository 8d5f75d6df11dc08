import type { AssignmentResource } from "@/lib/contract/assignments";
import { pathInGame } from "../games/current-game";

export type CoursePage = "assignments" | "assignments/new" | "gradebook" | "forecasts";

export function coursePath(gameId: string, page: CoursePage): string {
  return pathInGame(`/games/${gameId}/${page}`, gameId);
}

export function assignmentPath(
  { id, gameId }: Pick<AssignmentResource, "id" | "gameId">,
  page?: "edit" | "marking",
): string {
  return pathInGame(`/assignments/${id}${page ? `/${page}` : ""}`, gameId);
}
