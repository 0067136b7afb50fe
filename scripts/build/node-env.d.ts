// All that the library may read of `process`. Bundlers replace it, and `guard-env.mjs` covers platforms without it.
declare const process: { env: { NODE_ENV?: string } };
