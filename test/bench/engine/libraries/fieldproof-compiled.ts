import { compile } from "fieldproof/compile";
import { fieldproofLibrary } from "./fieldproof.js";

export const library = fieldproofLibrary(compile);
