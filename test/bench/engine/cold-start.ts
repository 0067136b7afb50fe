// Run as a process of its own. Prints the CPU milliseconds to import a library, build the sign-up and validate once.
import { cpuTime } from "../report.js";
import { validSignUp, type EngineLibrary } from "./workload.js";

const input = validSignUp(0);
const start = cpuTime();
const { library } = (await import(`./libraries/${process.argv[2]}.js`)) as { library: EngineLibrary };
const imported = cpuTime();
const check = library.signUp(50);
if (!check(input, () => {})) throw new Error("A valid sign-up was refused.");
const called = cpuTime();
console.log(JSON.stringify([imported - start, called - imported]));
