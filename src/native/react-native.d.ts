// What we use of React Native, which is too large to install for its types. test/native checks ours against its own.
declare module "react-native" {
  export const AccessibilityInfo: {
    announceForAccessibility(text: string): void;
    announceForAccessibilityWithOptions?(text: string, options: { queue: boolean }): void;
    sendAccessibilityEvent?(view: unknown, type: "focus"): void;
  };
}
