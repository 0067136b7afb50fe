// Stands in for the file of this name in a shadcn app.
export { Checkbox } from "./controls.js";
