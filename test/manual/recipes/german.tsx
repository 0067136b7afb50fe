import type { Catalog } from "fieldproof";
import de from "fieldproof/locales/de";
import { ValidationProvider } from "fieldproof/react";
import { SignUp } from "./sign-up.js";

const app: Catalog = {
  locale: "de",
  labels: { email: "E-Mail", age: "Alter", password: "Passwort" },
  messages: { UsernameTaken: "Der Name ist vergeben.", "age:Min": "Erst ab {value} Jahren." },
};

export const page = (
  <ValidationProvider locale="de-CH" catalogs={[de, app]}>
    <SignUp />
  </ValidationProvider>
);
