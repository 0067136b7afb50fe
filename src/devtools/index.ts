"use client";

export { explain, type Blocker, type BlockerSource, type Explanation } from "./explain.js";
export { FormInspector, type FormInspectorProps } from "./form-inspector.js";
export type { WhyNotShown } from "./sight.js";
export type { InspectedForm } from "./store-of.js";
