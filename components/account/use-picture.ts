import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { isOutcomeUnknown, wasTurnedAway } from "@/lib/api-client/errors";
import { api } from "@/lib/client/api/api";
import { uploadFile } from "@/lib/client/api/upload";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useSizeFault } from "@/lib/client/forms/use-size-fault";
import { deletePictureContract, uploadPictureContract } from "@/lib/contract/users";

interface Picture {
  /** Chosen, but not saved yet. */
  draft: { file: File; url: string } | null;
  /** From 0 to 1 while the draft is being saved. */
  progress: number | null;
  isRemoving: boolean;
  error: string | undefined;
  choose: (file: File) => void;
  discard: () => void;
  save: (file: File) => void;
  remove: (address: string) => void;
}

export function usePicture(): Picture {
  const t = useTranslations("account.picture");
  const router = useRouter();
  const errorText = useErrorText();
  const sizeFault = useSizeFault(uploadPictureContract);
  const [draft, setDraft] = useState<Picture["draft"]>(null);
  const [progress, setProgress] = useState(0);
  const [error, setError] = useState<string>();
  useEffect(() => (draft ? () => URL.revokeObjectURL(draft.url) : undefined), [draft]);

  const outcome = (message: string) => ({
    onMutate: () => setError(undefined),
    onError: (failure: Error) => setError(errorText(failure)),
    onSuccess: () => {
      setDraft(null);
      toast.success(message);
      router.refresh();
    },
  });
  const upload = useMutation({
    mutationFn: (file: File) =>
      uploadFile(uploadPictureContract, { file, onProgress: setProgress }).catch(
        (failure: unknown) => {
          // A picture that only failed to arrive stays, to be sent again.
          if (!isOutcomeUnknown(failure) && !wasTurnedAway(failure)) setDraft(null);
          throw failure;
        },
      ),
    ...outcome(t("saved")),
  });
  const removal = useMutation({
    mutationFn: (id: string) => api(deletePictureContract, { params: { id } }),
    ...outcome(t("removed")),
  });

  return {
    draft,
    error,
    progress: upload.isPending ? progress : null,
    isRemoving: removal.isPending,
    choose: (file) => {
      if (upload.isPending) return;
      const fault = sizeFault(file);
      setError(fault);
      setProgress(0);
      setDraft(fault ? null : { file, url: URL.createObjectURL(file) });
    },
    discard: () => {
      setDraft(null);
      setError(undefined);
    },
    save: upload.mutate,
    remove: (address) => removal.mutate(address.slice(address.lastIndexOf("/") + 1)),
  };
}
