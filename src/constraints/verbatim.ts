import type { ControlHints, Traits } from "../engine/constraint.js";
import { cleanPasted } from "../input/pasted-text.js";

/** The traits of an address or a code, which a form cleans and a keyboard must not improve. */
export const verbatim = (control?: ControlHints): Traits => ({
  trims: true,
  clean: cleanPasted,
  control: { ...control, autoCapitalize: "none", autoCorrect: "off", spellCheck: false },
});
