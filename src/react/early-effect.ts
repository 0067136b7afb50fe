import { useEffect, useLayoutEffect } from "react";

/** A layout effect. React 18 warns of those on a server. */
export const useEarlyEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;
