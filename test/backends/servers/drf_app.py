import os

import django
from django.conf import settings

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1"],
    SECRET_KEY="unused",
    REST_FRAMEWORK={"UNAUTHENTICATED_USER": None, "DEFAULT_AUTHENTICATION_CLASSES": []},
)
django.setup()

import rest_framework
from django.core.management import call_command
from django.urls import path
from rest_framework import serializers as s
from rest_framework.decorators import api_view
from rest_framework.response import Response


class Address(s.Serializer):
    zip = s.RegexField(r"^\d{5}$")


class Line(s.Serializer):
    sku = s.CharField(error_messages={"blank": "Pick a product."})
    qty = s.IntegerField(min_value=1)


class Order(s.Serializer):
    email = s.EmailField()
    first_name = s.CharField(min_length=2)
    password = s.RegexField(r"\d", min_length=8, error_messages={"invalid": "Add a digit."})
    size = s.ChoiceField(["S", "M"])
    address = Address()
    lines = Line(many=True)


@api_view(["GET"])
def version(request):
    return Response({"Django REST framework": rest_framework.VERSION, "Django": django.__version__})


@api_view(["POST"])
def create(request):
    Order(data=request.data).is_valid(raise_exception=True)
    return Response({})


@api_view(["POST"])
def create_with_codes(request):
    try:
        Order(data=request.data).is_valid(raise_exception=True)
    except s.ValidationError as error:
        return Response(error.get_full_details(), status=400)
    return Response({})


urlpatterns = [path("version", version), path("orders", create), path("full-details", create_with_codes)]
call_command("runserver", f"127.0.0.1:{os.environ['PORT']}", "--noreload")
