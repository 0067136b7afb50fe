import { createContext, createElement, useContext, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { deepEqual } from "../engine/deep-equal.js";
import type { Locale } from "../form/store.js";
import { createLocalizer, type LocalizerOptions } from "../messages/create-localizer.js";
import { defaultLocalizer } from "../messages/default-localizer.js";

/** `options` are for a provider below that inherits. */
const LocaleContext = /* @__PURE__ */ createContext<Locale & { readonly options?: LocalizerOptions }>({
  localizer: defaultLocalizer,
});

export const useLocale = (): Locale => useContext(LocaleContext);

export interface ValidationProviderProps extends LocalizerOptions {
  /** Takes what is not given here from the provider above. Its catalogs and `translate` are asked after these. */
  inherit?: boolean | undefined;
  children?: ReactNode;
}

const inheritFrom = (outer: LocalizerOptions, inner: LocalizerOptions): LocalizerOptions => ({
  locale: inner.locale ?? outer.locale,
  timeZone: inner.timeZone ?? outer.timeZone,
  catalogs: [...(outer.catalogs ?? []), ...(inner.catalogs ?? [])],
  translate:
    inner.translate && outer.translate
      ? (violation) => inner.translate!(violation) || outer.translate!(violation)
      : (inner.translate ?? outer.translate),
});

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
  inherit,
  children,
}: ValidationProviderProps): ReactElement {
  const above = useContext(LocaleContext).options;
  const outer = inherit ? above : undefined;
  // A list written inline is new on every render, which must not render every field.
  const [stableCatalogs, setStableCatalogs] = useState(catalogs);
  if (!deepEqual(catalogs, stableCatalogs, { ignoreFunctions: true })) setStableCatalogs(catalogs);
  const value = useMemo(() => {
    const own = { locale, catalogs: stableCatalogs, translate, timeZone };
    const options = outer ? inheritFrom(outer, own) : own;
    return { localizer: createLocalizer(options), timeZone: options.timeZone, options };
  }, [locale, stableCatalogs, translate, timeZone, outer]);
  return createElement(LocaleContext.Provider, { value }, children);
}
