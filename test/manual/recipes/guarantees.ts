import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";

const repository = v.object({ description: v.string(), private: v.optional(v.boolean()) });

export const useRepositoryForm = (update: (body: v.Output<typeof repository>) => Promise<void>) =>
  // No control shows `private`, so the body has no such key.
  useValidatedForm(repository, { onSubmit: update });
