import { createServer } from "node:http";
import { create, createFileRegistry, fromJson, setExtension } from "@bufbuild/protobuf";
import { FieldOptionsSchema, FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
import * as validate from "@bufbuild/protovalidate/gen/buf/validate/validate_pb.js";
import { connectNodeAdapter } from "@connectrpc/connect-node";
import { createValidateInterceptor } from "@connectrpc/validate";

// What a compiler would make of order.proto.
function message(name, fields) {
  const field = Object.entries(fields).map(([fieldName, [type, rules = {}, isList]], index) => {
    const options = create(FieldOptionsSchema);
    setExtension(options, validate.field, fromJson(validate.FieldRulesSchema, rules));
    const typed = typeof type === "number" ? { type } : { type: MESSAGE, typeName: `.${type}` };
    return { name: fieldName, jsonName: fieldName, number: index + 1, label: isList ? 3 : 1, options, ...typed };
  });
  return { name, field };
}

const [INT32, STRING, MESSAGE] = [5, 9, 11];
const digit = { id: "password.digit", message: "Add a digit.", expression: "this.matches('[0-9]')" };
const file = create(FileDescriptorProtoSchema, {
  name: "order.proto",
  syntax: "proto3",
  messageType: [
    message("Address", { zip: [STRING, { string: { pattern: "^[0-9]{5}$" } }] }),
    message("Line", { sku: [STRING, { required: true }], qty: [INT32, { int32: { gte: 1 } }] }),
    message("Order", {
      email: [STRING, { required: true, string: { email: true } }],
      first_name: [STRING, { string: { minLen: 2 } }],
      password: [STRING, { string: { minLen: 8 }, cel: [digit] }],
      size: [STRING, { string: { in: ["S", "M"] } }],
      address: ["Address"],
      lines: ["Line", {}, true],
    }),
  ],
  service: [{ name: "Orders", method: [{ name: "Create", inputType: ".Order", outputType: ".Order" }] }],
});

const service = createFileRegistry(file, () => undefined).getService("Orders");
const routes = (router) => router.service(service, { create: () => ({}) });
createServer(connectNodeAdapter({ routes, interceptors: [createValidateInterceptor()] })).listen(
  +process.env.PORT,
  "127.0.0.1",
);
