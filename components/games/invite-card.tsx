"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AddressNotice } from "@/components/address/address-notice";
import { AddressPicker } from "@/components/address/address-picker";
import { ConnectionHelp } from "@/components/address/connection-help";
import { Card } from "@/components/ui/card";
import { CopyField } from "@/components/ui/copy-field";
import { useSharedAddress } from "@/lib/client/address/use-shared-address";
import { hasLink } from "@/lib/client/api/links";
import { joinPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { ConnectedCount } from "./connected-count";
import { JoinQr } from "./join-qr";

function Invitation({ game, code }: { game: GameResource; code: string }): ReactNode {
  const t = useTranslations("games.invite");
  const address = useSharedAddress();
  const isHost = hasLink(game, "presence");
  // On loopback the link still serves a second browser on this computer, but a QR code serves nobody.
  const link = address && (address.url ?? window.location.origin) + joinPath(code);
  const half = Math.ceil(code.length / 2);
  return (
    <Card
      title={t("title")}
      description={t("text")}
      action={isHost && <ConnectedCount gameId={game.id} />}
    >
      <div className="flex flex-col gap-4">
        <div className="flex flex-wrap items-center justify-evenly gap-4 rounded-lg bg-subtle p-4">
          <figure aria-label={t("code")}>
            <p className="text-3xl font-semibold tracking-widest select-all sm:text-5xl">
              <span className="mr-[0.3em]">{code.slice(0, half)}</span>
              {code.slice(half)}
            </p>
          </figure>
          {link && address.url && <JoinQr link={link} />}
        </div>
        {link && <CopyField label={t("link")} value={link} />}
        {address && isHost && (
          <div className="flex flex-col gap-2 empty:hidden">
            <AddressNotice address={address} />
            <AddressPicker address={address} />
            {address.url && (
              <ConnectionHelp url={address.url} isPublic={address.publicUrl !== null} />
            )}
          </div>
        )}
      </div>
    </Card>
  );
}

export function InviteCard({ game }: { game: GameResource }): ReactNode {
  return game.joinCode && !game.clock.ended && <Invitation game={game} code={game.joinCode} />;
}
