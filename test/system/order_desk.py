"""An order desk on stock Django REST Framework. It takes a folder for its database, and prints its port."""
import sys
from pathlib import Path
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    USE_TZ=True,
    TIME_ZONE="UTC",
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": Path(sys.argv[1], "desk.sqlite")}},
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 25,
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse
from django.urls import include, path
from rest_framework import exceptions, routers, serializers, viewsets


class Order(models.Model):
    number = models.CharField(max_length=20, unique=True)
    amount = models.DecimalField(max_digits=10, decimal_places=2)
    placed = models.DateTimeField()
    shipped = models.BooleanField()

    class Meta:
        app_label = "desk"
        ordering = ["id"]


class OrderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Order
        fields = "__all__"


class Orders(viewsets.ModelViewSet):
    queryset = Order.objects.all()
    serializer_class = OrderSerializer

    def perform_destroy(self, order):
        if order.shipped:
            raise exceptions.ValidationError("It has shipped.")
        order.delete()


def page(request):
    head = '<!doctype html><html lang="en"><title>Orders</title><script src="/mullion.js"></script>'
    return HttpResponse(head)


def script(request):
    return HttpResponse(Path("dist/mullion.global.js").read_bytes(), content_type="text/javascript; charset=utf-8")


router = routers.SimpleRouter()
router.register("orders", Orders)
urlpatterns = [path("", page), path("mullion.js", script), path("api/", include(router.urls))]

with connection.schema_editor() as editor:
    editor.create_model(Order)
Order.objects.bulk_create(
    Order(number=f"SO-{at}", amount="10.10", placed="2025-03-05T14:07:09.123456Z", shipped=at == 2)
    for at in range(1, 52)
)


class Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True


server = make_server("127.0.0.1", 0, get_wsgi_application(), Server, Quiet)
print(server.server_port, flush=True)
server.serve_forever()
