import * as v from "fieldproof";
import { Email, NotBlank, Validate, schemaOf, validateObject } from "fieldproof/decorators";

export class Person {
  @NotBlank() name = "";
  @NotBlank() @Email() email = "";
  @Validate(v.integer(v.positiveOrZero())) age?: number;
  friends: Person[] = [];
}

// An instance, and all that it holds.
export const checkInstance = (person: Person) => validateObject(person);

// Parsed JSON has no class, so it needs the schema. So does a form: useValidatedForm(schemaOf(Person)).
export const checkBody = (body: unknown) => v.validate(schemaOf(Person), body);
