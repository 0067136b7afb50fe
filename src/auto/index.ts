"use client";

export { AutoFields, type AutoFieldsProps } from "./auto-fields.js";
export { AutoForm, type AutoFormProps } from "./auto-form.js";
export type { AutoControl, AutoControlProps, AutoControls, AutoOptions, AutoParts } from "./types.js";
