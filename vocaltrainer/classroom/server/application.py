"""The web application: the routes under one version prefix, behind one check of the token."""

import logging
from http import HTTPStatus
from typing import Any

from fastapi import APIRouter, Depends, FastAPI, Request
from fastapi.responses import JSONResponse

from vocaltrainer.classroom.protocol import API_VERSION, PREFIX, Problem
from vocaltrainer.classroom.server import file_routes, people_routes, transcription
from vocaltrainer.classroom.server.access import signed_in
from vocaltrainer.classroom.server.pacing import PacedBodies
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.server.shelf import Shelf
from vocaltrainer.classroom.server.throttle import Throttle
from vocaltrainer.classroom.server.uploads import Uploads
from vocaltrainer.errors import VocalTrainerError

DESCRIPTION = (
    "Carries assignments, reports and comments between a teacher and their pupils. "
    "Every route but `health` and `join` needs `Authorization: Bearer TOKEN`."
)

_description_routes = APIRouter(tags=["description"])


@_description_routes.get("/openapi.json")
def describe_routes(request: Request) -> dict[str, Any]:
    """Return this description."""
    return request.app.openapi()


async def _ask_again_later(_: Request, error: Exception) -> JSONResponse:
    """Answer for a full or failing disk, so that the client keeps its file and tries again."""
    logging.getLogger(__name__).error("%s", error)
    detail = "The server cannot use its database just now."
    return JSONResponse({"detail": detail}, HTTPStatus.SERVICE_UNAVAILABLE)


def create_app(school: School) -> FastAPI:
    app = FastAPI(
        title="vocaltrainer class server",
        version=str(API_VERSION),
        description=DESCRIPTION,
        openapi_url=None,  # served below, where it needs a token like the rest
        redirect_slashes=False,
        responses={"4XX": {"model": Problem, "description": "Refused, with the cause"}},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.school = school
    app.state.shelf = Shelf(school.database)
    app.state.throttle = Throttle()
    app.state.uploads = Uploads(school.database.path.parent)
    app.add_middleware(PacedBodies)
    app.add_exception_handler(VocalTrainerError, _ask_again_later)
    app.include_router(people_routes.open_routes, prefix=PREFIX)
    for routes in (
        people_routes.routes,
        file_routes.routes,
        transcription.routes,
        _description_routes,
    ):
        app.include_router(routes, prefix=PREFIX, dependencies=[Depends(signed_in)])
    return app
