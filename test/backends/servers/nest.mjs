import "reflect-metadata";
import { BadRequestException, Body, Controller, Module, Post, ValidationPipe } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Type } from "class-transformer";
import * as is from "class-validator";

// Decorators are called by hand, so that the file runs with no compiler.
function model(properties) {
  class Model {}
  for (const [name, decorators] of Object.entries(properties)) Reflect.decorate(decorators, Model.prototype, name);
  return Model;
}

const Address = model({ zip: [is.Matches(/^\d{5}$/)] });
const Line = model({ sku: [is.IsNotEmpty({ message: "Pick a product." })], qty: [is.IsInt(), is.Min(1)] });
const Order = model({
  email: [is.IsEmail()],
  firstName: [is.MinLength(2)],
  password: [is.MinLength(8), is.Matches(/\d/, { message: "Add a digit." })],
  size: [is.IsIn(["S", "M"])],
  address: [is.ValidateNested(), Type(() => Address)],
  lines: [is.ValidateNested({ each: true }), Type(() => Line)],
});

class Orders {
  orders() {}
  tree() {}
}
for (const [route, options] of [
  ["orders", {}],
  ["tree", { exceptionFactory: (errors) => new BadRequestException(errors) }],
]) {
  Body(new ValidationPipe({ expectedType: Order, ...options }))(Orders.prototype, route, 0);
  Post(route)(Orders.prototype, route, Object.getOwnPropertyDescriptor(Orders.prototype, route));
}
Controller()(Orders);
class App {}
Module({ controllers: [Orders] })(App);

const app = await NestFactory.create(App);
await app.listen(process.env.PORT, "127.0.0.1");
