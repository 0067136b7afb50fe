import { load } from "../people.server.js";

export const loader = (request) => load(request);

export default ({ loaderData }) => <pre>{JSON.stringify(loaderData)}</pre>;
