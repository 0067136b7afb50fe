// Stands in for the file of this name in a shadcn app.
export { RadioGroup, RadioGroupItem } from "./controls.js";
