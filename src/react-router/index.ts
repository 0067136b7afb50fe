"use client";

export { useRouteForm, type RouteFormOptions } from "./use-route-form.js";
