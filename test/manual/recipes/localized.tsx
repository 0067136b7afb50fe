import { loadCatalog } from "fieldproof/catalogs";
import { ValidationProvider } from "fieldproof/react";
import { use, type ReactNode } from "react";

export function Localized({ locale, children }: { locale: string; children: ReactNode }) {
  return (
    <ValidationProvider locale={locale} catalogs={[use(loadCatalog(locale))]}>
      {children}
    </ValidationProvider>
  );
}
