// Starts each server on loopback, sends it bad orders, and writes what it answered to ../recordings. See README.md.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const [folder, ...only] = process.argv.slice(2);
if (!folder) throw new Error("Usage: node record.mjs SCRATCH_FOLDER [SERVER...]");
const scratch = resolve(folder);

const line = { sku: "A1", qty: 1 };
const valid = {
  email: "ada@example.com",
  firstName: "Ada",
  password: "swordfish1",
  size: "S",
  address: { zip: "12345" },
  lines: [line, line],
};
const invalid = {
  email: "nope",
  firstName: "A",
  password: "swordfish",
  size: "huge",
  address: { zip: "12x" },
  lines: [line, { sku: "", qty: 0 }],
};
const orders = {
  invalid,
  short: { ...valid, password: "hunter2" },
  missing: { ...valid, email: undefined, address: {} },
  mistyped: { ...valid, lines: [line, { ...line, qty: "many" }] },
};

const camel = (order) => JSON.stringify(order);
const snake = (order) => camel(order).replace("firstName", "first_name");
const query = "mutation ($input: Order!) { create(input: $input) }";
const fields = (order) =>
  new URLSearchParams([
    ...Object.entries(order).filter(([, value]) => typeof value === "string"),
    ["address.zip", order.address.zip],
    ...order.lines.flatMap((row, index) =>
      Object.entries(row).map(([key, value]) => [`lines[${index}].${key}`, value]),
    ),
  ]);

const jars = `spring3-aop spring3-beans spring3-context spring3-core spring3-expression spring3-web spring3-web.servlet
  hibernate-validator geronimo-validation-1.1-spec jboss-logging classmate commons-logging aopalliance servlet-api el-api
  jackson-core jackson-databind jackson-annotations jetty9-server jetty9-servlet jetty9-security jetty9-http jetty9-io
  jetty9-util jetty9-util-ajax`;
const classPath = [".", ...jars.split(/\s+/).map((jar) => `/usr/share/java/${jar}.jar`)].join(":");
const debianVersion = (name) => `$(dpkg-query -Wf '\${Version}' ${name} | cut -d- -f1)`;

// `more` holds further requests, as [name, route, body]. A server with no `packages` tells its version itself.
const servers = {
  fastapi: {
    start: "python fastapi_app.py",
    write: snake,
    more: [
      ["union", "/union", snake({ ...valid, address: { zip: "12x" } })],
      ["two bodies", "/two-bodies", snake({ order: orders.missing })],
      ["text for a group", "/orders", snake({ ...valid, address: "nope" })],
      ["null for a group", "/orders", snake({ ...valid, address: null })],
    ],
  },
  drf: { start: "python drf_app.py", write: snake, more: [["full details", "/full-details", snake(invalid)]] },
  nest: {
    start: "node nest.mjs",
    packages: ["@nestjs/core", "class-validator"],
    more: [["tree", "/tree", camel(invalid)]],
  },
  fastify: { start: "node fastify.mjs", packages: ["fastify"] },
  express: { start: "node express.mjs", packages: ["express-validator", "express"] },
  trpc: { start: "node trpc.mjs", packages: ["@trpc/server", "zod"] },
  apollo: {
    start: "node apollo.mjs",
    packages: ["@apollo/server", "graphql"],
    write: (input) => camel({ query, variables: { input } }),
    more: [["literal", "/orders", camel({ query: 'mutation { create(input: "swordfish") }' })]],
  },
  connect: {
    start: "node connect.mjs",
    packages: ["@bufbuild/protovalidate", "@connectrpc/connect"],
    route: "/Orders/Create",
    write: snake,
  },
  rails: {
    start: "RAILS_ENV=production ruby rails_app.rb",
    write: snake,
    more: [
      ["details", "/details", snake(invalid)],
      ["full messages", "/full-messages", snake(invalid)],
    ],
  },
  grape: { start: "ruby grape_app.rb", write: snake, more: [["list", "/list", snake(invalid)]] },
  laravel: { start: "mkdir -p bootstrap/cache; php -S 127.0.0.1:$PORT laravel.php", write: snake },
  wordpress: {
    start: `export DATABASE=$PWD/db.sock; mariadb-install-db --no-defaults --datadir=$PWD/db --user=$(id -un)
      mariadbd --no-defaults --datadir=$PWD/db --socket=$DATABASE --user=$(id -un) --skip-networking --skip-grant-tables &
      mariadb --no-defaults --socket=$DATABASE -e "" || sleep 10; php -S 127.0.0.1:$PORT wordpress.php`,
    write: snake,
    more: [
      ["nested missing", "/orders", snake({ ...valid, address: {} })],
      ["invalid but the password", "/orders", snake({ ...invalid, password: valid.password })],
    ],
  },
  gin: {
    start: "GO111MODULE=off GOPATH=/usr/share/gocode go run gin.go",
    more: [["unnamed struct", "/unnamed", camel(invalid)]],
  },
  spring: {
    start: `javac -parameters -cp ${classPath} SpringApp.java && SPRING_VERSION=${debianVersion("libspring-web-java")} \
      HIBERNATE_VERSION=${debianVersion("libhibernate-validator-java")} java -cp ${classPath} SpringApp`,
  },
  aspnet: {
    start: `export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
      dotnet build aspnet --disable-build-servers -o aspnet/bin && dotnet aspnet/bin/Orders.dll`,
    more: [["form", "/form", fields(orders.mistyped)]],
  },
};

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

async function record({ start, packages, route = "/orders", write = camel, more = [] }) {
  const port = await freePort();
  const env = { ...process.env, PORT: String(port), NODE_ENV: "production" };
  const child = spawn(start, { cwd: scratch, env, shell: true, detached: true });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));

  async function ask(path, body) {
    const headers = {
      accept: "application/json",
      ...(typeof body === "string" && { "content-type": "application/json" }),
    };
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body ? { method: "POST", headers, body } : { headers },
    );
    const text = await response.text();
    return { status: response.status, body: /^[[{]/.test(text) ? JSON.parse(text) : text };
  }

  try {
    let accepted;
    for (let tries = 0; !accepted && tries < 300 && child.exitCode === null; tries++) {
      accepted = await ask(route, write(valid)).catch(() => sleep(1000));
    }
    if (!accepted || accepted.status >= 300) throw new Error(`A valid order gave ${JSON.stringify(accepted)}.\n${log}`);
    const versionOf = (name) =>
      JSON.parse(readFileSync(join(scratch, "node_modules", name, "package.json"), "utf8")).version;
    const versions = packages
      ? Object.fromEntries(packages.map((name) => [name, versionOf(name)]))
      : (await ask("/version")).body;
    const responses = {};
    for (const [name, path, body] of [
      ...Object.entries(orders).map(([own, order]) => [own, route, write(order)]),
      ["malformed", route, '{"password": swordfish}'],
      ...more,
    ]) {
      responses[name] = await ask(path, body);
    }
    return { versions, responses };
  } finally {
    // The whole group, since a shell or a build tool stands between this script and the server.
    if (child.exitCode === null) process.kill(-Number(child.pid));
  }
}

const recordings = new URL("../recordings/", import.meta.url);
mkdirSync(recordings, { recursive: true });
cpSync(new URL(".", import.meta.url), scratch, { recursive: true });
const names = only.length ? only : Object.keys(servers);
for (const name of names)
  if (!servers[name]) throw new Error(`No server "${name}". There are: ${Object.keys(servers).join(", ")}.`);
if (names.some((name) => servers[name].packages))
  execSync("npm install --no-audit", { cwd: scratch, stdio: "inherit" });
for (const name of names) {
  try {
    writeFileSync(new URL(`${name}.json`, recordings), `${JSON.stringify(await record(servers[name]), null, 2)}\n`);
    console.log(`${name}: recorded`);
  } catch (error) {
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
