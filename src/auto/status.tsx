import type { CSSProperties, ReactNode } from "react";

const UNSEEN: CSSProperties = {
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
  whiteSpace: "nowrap",
};

/** Tells a screen reader of a change that others can see. */
export const Status = ({ children }: { children: ReactNode }): ReactNode => (
  <span role="status" style={UNSEEN}>
    {children}
  </span>
);
