// Checks logged requests against GitHub's description: path, method, query and body.
const fs = require("fs");
const Ajv = require("ajv");
const { paths } = require("@octokit/openapi/generated/api.github.com.deref.json");

const ajv = new Ajv({ strict: false, validateFormats: false, allErrors: true });
const queryAjv = new Ajv({ strict: false, validateFormats: false, coerceTypes: true });

// Templates with fewer parameters come first, so that /pulls/comments/{id} beats /pulls/{n}/{x}.
const routes = Object.keys(paths)
  .sort((a, b) => a.split("{").length - b.split("{").length)
  .map((template) => ({
    template,
    pattern: new RegExp(`^${template.replace(/{(basehead|ref)}$/, ".+").replace(/{[^}]+}/g, "[^/]+")}$`),
  }));

// The description allows unknown fields, but one in our request would be a slip.
function unknownFields(value, schema) {
  if (Array.isArray(value)) return value.flatMap((item) => unknownFields(item, schema.items ?? {}));
  if (typeof value !== "object" || value === null || !schema.properties) return [];
  return Object.entries(value).flatMap(([key, field]) =>
    key in schema.properties ? unknownFields(field, schema.properties[key]) : [`unknown field ${key}`],
  );
}

// OpenAPI lets "nullable" stand without a type, and Ajv does not.
function forAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (key, value) =>
    value?.nullable === true && !value.type
      ? { anyOf: [{ type: "null" }, { ...value, nullable: undefined }] }
      : value,
  );
}

const validators = new Map();

function faultsOf(request, operation) {
  const faults = [];
  for (const [name, value] of Object.entries(request.query)) {
    const parameter = operation.parameters?.find((p) => p.in === "query" && p.name === name);
    if (!parameter || !queryAjv.validate(parameter.schema, value)) faults.push(`query ${name}=${value}`);
  }
  const schema = operation.requestBody?.content["application/json"].schema;
  if (schema) {
    if (!validators.has(schema)) validators.set(schema, ajv.compile(forAjv(schema)));
    const validate = validators.get(schema);
    if (!validate(request.body)) faults.push(ajv.errorsText(validate.errors));
    faults.push(...unknownFields(request.body, schema));
  } else if (request.body) {
    faults.push("a body where none is described");
  }
  if (operation.deprecated) faults.push("deprecated");
  return faults;
}

const counts = new Map();
const faults = new Set();
for (const line of fs.readFileSync(process.argv[2], "utf8").trim().split("\n")) {
  const request = JSON.parse(line);
  if (request.path === "/graphql") continue;
  const method = request.method.toLowerCase();
  const route = routes.find((r) => r.pattern.test(request.path) && paths[r.template][method]);
  const name = `${request.method} ${route?.template ?? request.path}`;
  counts.set(name, (counts.get(name) ?? 0) + 1);
  const found = route ? faultsOf(request, paths[route.template][method]) : ["no such operation"];
  found.forEach((fault) => faults.add(`${name}: ${fault}`));
}
[...counts].sort().forEach(([name, count]) => console.log(String(count).padStart(5), name));
faults.forEach((fault) => console.log("FAULT", fault));
console.log(`${counts.size} operations, ${faults.size} faults`);
process.exitCode = faults.size ? 1 : 0;
