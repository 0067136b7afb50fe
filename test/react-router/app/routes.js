import { route } from "@react-router/dev/routes";

export default ["profile", "plain", "people", "away"].map((name) => route(`:team/${name}`, `routes/${name}.jsx`));
