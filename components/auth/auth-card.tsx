import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";

interface AuthCardProps {
  title: string;
  description: string;
  footer?: ReactNode;
  children: ReactNode;
}

export function AuthCard({ title, description, footer, children }: AuthCardProps): ReactNode {
  return (
    <div className="mx-auto flex w-full max-w-md flex-col gap-4 sm:pt-4">
      <PageHeader title={title} description={description} />
      <Card className="sm:p-2">{children}</Card>
      {footer && <p className="text-center text-muted">{footer}</p>}
    </div>
  );
}
