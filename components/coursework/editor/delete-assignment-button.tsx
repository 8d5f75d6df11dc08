import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { coursePath } from "@/lib/client/coursework/paths";
import { rereadGames } from "@/lib/client/games/game-queries";
import { deleteAssignmentContract, type AssignmentResource } from "@/lib/contract/assignments";

export function DeleteAssignmentButton(props: {
  assignment: AssignmentResource;
  onDeleted: () => void;
}): ReactNode {
  const t = useTranslations("coursework.editor.delete");
  const { id, gameId, title } = props.assignment;
  const client = useQueryClient();
  const router = useRouter();
  const [isAsking, setAsking] = useState(false);
  const erase = async (): Promise<void> => {
    await api(deleteAssignmentContract, { params: { id } });
    props.onDeleted();
    toast.success(t("done"));
    rereadGames(client);
    router.replace(coursePath(gameId, "assignments"));
  };
  return (
    <>
      <Button className="text-loss" onClick={() => setAsking(true)}>
        {t("confirm")}
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={t("question", { title })}
          description={t("text")}
          confirmLabel={t("confirm")}
          onConfirm={erase}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}
