export { jsonDetails } from "../violation/json-details.js";
