// oxlint-disable-next-line typescript/triple-slash-reference -- a module's declaration cannot be imported
/// <reference path="./react-native.d.ts" />
import { AccessibilityInfo } from "react-native";

// React Native for Web lacks the two functions that are called here only if they exist.

let due: string | undefined;

/** Has the screen reader say a text. Of one render's texts it says only the summary, or else the first. */
export function announce(text: string, isSummary = false): void {
  if (due === undefined) void Promise.resolve().then(sayDue);
  if (due === undefined || isSummary) due = text;
}

function sayDue(): void {
  const text = due!;
  due = undefined;
  // Unless it is queued, it cuts off VoiceOver's reading of the control that has just got focus.
  if (AccessibilityInfo.announceForAccessibilityWithOptions) {
    AccessibilityInfo.announceForAccessibilityWithOptions(text, { queue: true });
  } else AccessibilityInfo.announceForAccessibility(text);
}

/** A screen reader has a focus of its own, and it is the only one that a switch can take. */
export const moveReaderTo = (view: unknown): void => AccessibilityInfo.sendAccessibilityEvent?.(view, "focus");

/** An announcement is heard away from its field, so it starts with the label. */
export const withLabel = (label: string, message: string): string => (label ? `${label}: ${message}` : message);
