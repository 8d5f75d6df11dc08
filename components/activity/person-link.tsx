import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Avatar } from "@/components/ui/avatar";
import { playerName } from "@/components/ui/player-name";
import { hasLink } from "@/lib/client/api/links";
import { profilePath } from "@/lib/client/market/page-paths";
import type { ActivityResource } from "@/lib/contract/activity";

type Author = Pick<ActivityResource, "userId" | "fullName" | "namesake" | "profileImg">;

/** Plain text where there is no profile to open, as for a disabled account. */
export function PersonLink({
  author,
}: {
  author: Author & Pick<ActivityResource, "links">;
}): ReactNode {
  if (!hasLink(author, "profile"))
    return <bdi className="font-semibold text-ink">{playerName(author)}</bdi>;
  return (
    <GameLink href={profilePath(author.userId)} className="font-semibold text-ink hover:underline">
      <bdi>{playerName(author)}</bdi>
    </GameLink>
  );
}

export function PersonAvatar({ author }: { author: Author }): ReactNode {
  const { userId, fullName, profileImg } = author;
  return <Avatar user={{ id: userId, fullName, profileImg }} />;
}
