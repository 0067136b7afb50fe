import { createContext, createElement, useContext, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import type { Locale } from "../form/store.js";
import { createLocalizer, type LocalizerOptions } from "../messages/localizer.js";

const LocaleContext = /* @__PURE__ */ createContext<Locale | undefined>(undefined);

let english: Locale | undefined;

export const useLocale = (): Locale => useContext(LocaleContext) ?? (english ??= { localizer: createLocalizer() });

export interface ValidationProviderProps extends LocalizerOptions {
  children?: ReactNode;
}

/**
 * Sets the language in which the forms below it read text and word errors. Changing it rewords what is on screen.
 * @example
 * <ValidationProvider locale="de-CH" catalogs={[de]}>…</ValidationProvider>
 */
export function ValidationProvider({
  locale,
  catalogs,
  translate,
  timeZone,
  children,
}: ValidationProviderProps): ReactElement {
  // A list written inline is new on every render, which must not render every field.
  const [stableCatalogs, setStableCatalogs] = useState(catalogs);
  if (!deepEqual(catalogs, stableCatalogs, { ignoreFunctions: true })) setStableCatalogs(catalogs);
  const value = useMemo(
    () => ({ localizer: createLocalizer({ locale, catalogs: stableCatalogs, translate, timeZone }), timeZone }),
    [locale, stableCatalogs, translate, timeZone],
  );
  return createElement(LocaleContext.Provider, { value }, children);
}
