import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { toast } from "sonner";
import { hrefOf } from "@/lib/contract/route-contract";
import { exportFileName, exportUserContract } from "@/lib/contract/users";
import { MINUTE_MS } from "@/lib/domain/time";
import { noticingSignOut } from "./api";
import { ApiUnreachable, readAnswer } from "./api-client";
import { useErrorText } from "./use-error-text";

function unreachable(cause: unknown): never {
  throw new ApiUnreachable(cause);
}

/** Fetched rather than linked to, so that a refusal is shown and a broken file is never saved. */
async function saveExport(id: string): Promise<void> {
  const response = await fetch(hrefOf(exportUserContract, { id })).catch(unreachable);
  if (!response.ok) readAnswer(exportUserContract, response.status, await response.text());
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob().catch(unreachable));
  link.download = exportFileName(id);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MINUTE_MS);
}

export function useDataExport(userId: string): UseMutationResult<void, Error, void> {
  const errorText = useErrorText();
  return useMutation({
    mutationFn: () => noticingSignOut(saveExport(userId)),
    onError: (error) => toast.error(errorText(error)),
  });
}
