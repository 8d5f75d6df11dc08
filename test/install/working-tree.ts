import path from "node:path";
import { PROJECT_ROOT } from "@/bin/project-root";
import { runIn } from "./operator-folder";

/** A new repository with the working tree as its one commit, whether or not the project has one. */
export async function commitWorkingTree(parent) {
  const repository = path.join(parent, "paperstreet.git");
  await runIn(parent, "git", ["init", "--quiet", "--bare", repository]);
  const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgSign=false"];
  const git = (...args) =>
    runIn(PROJECT_ROOT, "git", [
      ...[`--git-dir=${repository}`, `--work-tree=${PROJECT_ROOT}`],
      ...settings.flatMap((setting) => ["-c", setting]),
      ...args,
    ]);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message=The working tree");
  return repository;
}
