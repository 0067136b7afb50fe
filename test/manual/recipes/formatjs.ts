import type { IntlShape } from "@formatjs/intl";
import type { Translate } from "fieldproof";

export const translateWith =
  (intl: IntlShape): Translate =>
  ({ id, details, label }) => {
    const key = `errors.${id.split(".").pop()}`;
    if (!intl.messages[key]) return undefined;
    return intl.formatMessage({ id: key }, { ...(details as Record<string, string | number>), label });
  };
