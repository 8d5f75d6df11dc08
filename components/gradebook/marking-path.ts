import { assignmentPath } from "@/lib/client/coursework/paths";
import type { Column } from "@/lib/client/gradebook/gradebook";

export function markingPath(assignment: Column, section?: string, user?: string): string {
  const [path = "", search] = assignmentPath(assignment, "marking").split("?");
  const query = new URLSearchParams(search);
  if (section) query.set("section", section);
  if (user) query.set("user", user);
  return `${path}?${query.toString()}`;
}
