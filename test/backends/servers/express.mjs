import express from "express";
import { body, validationResult } from "express-validator";

express()
  .use(express.json())
  .post(
    "/orders",
    body("email").isEmail().withMessage({ message: "Not an address.", errorCode: "bad_address" }),
    body("firstName").isLength({ min: 2 }),
    body("password").isLength({ min: 8 }).matches(/\d/).withMessage("Add a digit."),
    body("size", (value) => `We do not stock ${value}.`).isIn(["S", "M"]),
    body("address.zip").matches(/^\d{5}$/),
    body("lines.*.sku", "Pick a product.").notEmpty(),
    body("lines.*.qty").isInt({ min: 1 }),
    (request, response) => {
      const errors = validationResult(request).array();
      response.status(errors.length ? 400 : 200).json({ errors });
    },
  )
  .listen(process.env.PORT, "127.0.0.1");
