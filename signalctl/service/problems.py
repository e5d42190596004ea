"""The API's one error shape."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from signalctl.errors import SignalctlError
from signalctl.signals.safety import UnsafePlanError

_MEANINGS = {
    400: "The body cannot be read.",
    401: "The bearer token is missing or wrong.",
    403: "A foreign Host, or a write from another origin.",
    404: "There is no such thing.",
    409: "The run is over, or signalctl does not drive this signal.",
    413: "The body is too large.",
    422: "A value is invalid, or the plan breaks the safety rule that `rule` names.",
    429: "Too many streams or commands at once.",
    503: "The simulation has failed, or the store cannot be read.",
    504: "The simulation did not answer in time.",
}


class Error(BaseModel):
    code: str = Field(description="Stable, for programs.", examples=["unsafe_plan"])
    message: str = Field(examples=["min_green: stage 0 needs at least 5 s"])
    rule: str | None = Field(description="The safety rule that is broken.", examples=["min_green"])


class ErrorBody(BaseModel):
    error: Error


class Problem(Exception):
    def __init__(self, status: int, code: str, message: str, rule: str | None = None) -> None:
        super().__init__(message)
        self.status = status
        printable = message.encode(errors="replace").decode()  # it may quote the client's text
        self.body = ErrorBody(error=Error(code=code, message=printable, rule=rule))

    def response(self, headers: Mapping[str, str] | None = None) -> JSONResponse:
        return JSONResponse(self.body.model_dump(), self.status, headers)


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    content = {"application/json": {"schema": {"$ref": "#/components/schemas/ErrorBody"}}}
    return {status: {"description": _MEANINGS[status], "content": content} for status in statuses}


def _as_problem(error: Exception) -> Problem:
    if isinstance(error, Problem):
        return error
    if isinstance(error, UnsafePlanError):
        return Problem(422, "unsafe_plan", str(error), error.rule)
    if isinstance(error, SignalctlError):
        return Problem(503, "unavailable", str(error))
    if isinstance(error, RequestValidationError):
        faults = (f"{'.'.join(map(str, e['loc']))[:100]}: {e['msg']}" for e in error.errors()[:5])
        return Problem(422, "invalid", "; ".join(faults))
    if isinstance(error, HTTPException):
        return Problem(error.status_code, HTTPStatus(error.status_code).name.lower(), error.detail)
    return Problem(500, "internal", "the server failed; its log has the cause")


def answer_errors(app: FastAPI) -> None:
    async def answer(request: Request, error: Exception) -> JSONResponse:
        problem = _as_problem(error)
        # The router names the methods of the first route that fits, but a path may have two.
        path = getattr(request.scope.get("route"), "path_format", None)
        if problem.status == 405 and (methods := app.openapi()["paths"].get(path)):
            return problem.response({"Allow": ", ".join(methods).upper()})
        return problem.response(getattr(error, "headers", None))

    for kind in (Problem, SignalctlError, RequestValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, answer)
