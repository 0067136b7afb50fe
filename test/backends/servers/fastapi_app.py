import os
from typing import Literal

import fastapi
import pydantic
import uvicorn
from pydantic import BaseModel, EmailStr, Field, SecretStr, field_validator


class Address(BaseModel):
    zip: str = Field(pattern=r"^\d{5}$")


class Line(BaseModel):
    sku: str = Field(min_length=1)
    qty: int = Field(ge=1)


class Order(BaseModel):
    email: EmailStr
    first_name: str = Field(min_length=2)
    password: SecretStr = Field(min_length=8)
    size: Literal["S", "M"]
    address: Address
    lines: list[Line]

    @field_validator("password")
    @classmethod
    def has_digit(cls, password):
        if not any(character.isdigit() for character in password.get_secret_value()):
            raise ValueError("Add a digit.")
        return password


class ForeignAddress(BaseModel):
    zip: str = Field(min_length=4)


class ExportOrder(Order):
    address: Address | ForeignAddress


class Note(BaseModel):
    text: str = ""


app = fastapi.FastAPI()


@app.get("/version")
def version():
    return {"FastAPI": fastapi.__version__, "Pydantic": pydantic.VERSION}


@app.post("/orders")
def create(order: Order):
    return {}


@app.post("/union")
def export(order: ExportOrder):
    return {}


@app.post("/two-bodies")
def create_with_note(order: Order, note: Note = Note()):
    return {}


uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]))
