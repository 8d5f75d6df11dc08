import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { nameAndUsername } from "@/components/ui/player-name";
import { useSession } from "@/lib/client/account/session";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { listAnnouncementsContract, type AnnouncementResource } from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";

const PAGE_SIZE = 5;

/** The game's count says when there are new ones, also where no stream follows it. */
export function useAnnouncements(
  { id, announcementCount }: GameResource,
  wanted: Unparsed<typeof listAnnouncementsContract, "query"> = {},
): UseQueryResult<Page<AnnouncementResource>> {
  const request = { params: { id }, query: { page: "0", size: PAGE_SIZE, ...wanted } };
  const query = contractQuery(listAnnouncementsContract, request, SAME_EACH_DAY);
  return useQuery({
    ...query,
    queryKey: [...query.queryKey, announcementCount],
    placeholderData: keepPreviousData,
  });
}

export function useAnnouncementText(): (announcement: AnnouncementResource) => string {
  const t = useTranslations("announcements.told");
  const ofTeam = useTranslations("lineup.member");
  const format = useFormat();
  const { user } = useSession();
  return ({ kind, previousEndDate, endDate, userId, fullName, teamName, ...rest }) => {
    const { text, missedCount: count, firstMissedAt, lastMissedAt } = rest;
    if (text !== null) return text;
    if (count !== null && firstMissedAt !== null && lastMissedAt !== null) {
      const [first, last] = [format.moment(firstMissedAt), format.moment(lastMissedAt)];
      return t("STEPS_MISSED", { count, first, last, date: format.moment(rest.date) });
    }
    if (teamName !== null) return ofTeam("wasReset", { name: teamName });
    if (userId !== null) {
      if (userId === user?.id) return t("ownReset");
      return t("PLAYER_RESET", { name: nameAndUsername({ userId, fullName }) });
    }
    if (kind !== "END_MOVED") return t(kind);
    if (endDate === null) return t("endRemoved");
    const date = format.moment(endDate);
    return previousEndDate === null
      ? t("endSet", { date })
      : t("END_MOVED", { date, before: format.moment(previousEndDate) });
  };
}
