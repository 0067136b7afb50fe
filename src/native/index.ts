"use client";

export { useErrorAnnouncements } from "./use-error-announcements.js";
export { useSwitch, useTextInput, type SwitchProps, type TextInputProps } from "./use-controls.js";
