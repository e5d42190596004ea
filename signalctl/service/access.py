"""Who may ask, and how much they may send."""

import hmac
import ipaddress
import os
import re
from pathlib import Path

from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from signalctl.errors import InputError
from signalctl.service.problems import Problem
from signalctl.textfiles import read_text

TOKEN_VARIABLE = "SIGNALCTL_TOKEN"
MAX_TOKEN_FILE_BYTES = 2**20
MAX_TOKEN_CHARACTERS = 4096
MAX_BODY_BYTES = 16 * 1024
_READS = ("GET", "HEAD")
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:]+))(?::\d*)?")
_HEADERS = [
    (b"content-security-policy", b"default-src 'self'; frame-ancestors 'none'"),
    (b"x-content-type-options", b"nosniff"),
    (b"cache-control", b"no-cache"),
]


def read_token(file: Path | None = None) -> str | None:
    """The bearer token from `file`, or else from the environment, if there is one."""
    if file is not None:
        return checked_token(read_text(file, MAX_TOKEN_FILE_BYTES), str(file))
    text = os.environ.get(TOKEN_VARIABLE, "")
    return checked_token(text, TOKEN_VARIABLE) if text else None


def checked_token(text: str, source: str) -> str:
    token = text.strip()
    if not re.fullmatch(rf"[!-~]{{1,{MAX_TOKEN_CHARACTERS}}}", token):
        raise InputError(
            f"{source}: a token is one word of 1 to {MAX_TOKEN_CHARACTERS} ASCII characters"
        )
    return token


def is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return name.rstrip(".") == "localhost"


class Guard:
    """Checks each request before any route sees it."""

    def __init__(self, app: ASGIApp, token: str | None, on_loopback: bool) -> None:
        self._app = app
        self._token = token
        self._on_loopback = on_loopback

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        # Routes match the path as it was sent, so that an id may hold an encoded slash.
        scope["path"] = scope["raw_path"].decode("latin-1")
        headers = Headers(scope=scope)
        scope["is_trusted"] = self._has_token(headers)
        try:
            if self._on_loopback:
                _check_origin(scope["method"], headers)
            if not scope["is_trusted"] and not _is_public(scope["path"]):
                raise Problem(401, "unauthorized", "send the header 'Authorization: Bearer TOKEN'")
            if scope["method"] not in _READS:
                receive = await _bounded(headers, receive)
        except Problem as problem:
            challenge = {"WWW-Authenticate": "Bearer"} if problem.status == 401 else None
            await problem.response(challenge)(scope, receive, send_with_headers)
            return
        await self._app(scope, receive, send_with_headers)

    def _has_token(self, headers: Headers) -> bool:
        if self._token is None:
            return True
        scheme, _, given = headers.get("authorization", "").partition(" ")
        is_right = hmac.compare_digest(given.strip().encode(), self._token.encode())
        return is_right and scheme.lower() == "bearer"


def _is_public(path: str) -> bool:
    """The health check, and the dashboard's own files, which hold nothing about the run."""
    return path in ("/", "/healthz") or path.startswith("/static/")


def _check_origin(method: str, headers: Headers) -> None:
    """Keep other sites' pages out, whether they come by DNS rebinding or by a form."""
    host = headers.get("host", "").lower()
    found = _HOST.fullmatch(host)
    if not found or not is_loopback(found[1] or found[2]):
        raise Problem(403, "foreign_host", "this server answers to localhost only")
    is_own = headers.get("origin", f"http://{host}").lower() == f"http://{host}"
    is_own = is_own and headers.get("sec-fetch-site", "none") in ("none", "same-origin")
    if method not in _READS and not is_own:
        raise Problem(403, "cross_origin", "pages from other origins may not write")


async def _bounded(headers: Headers, receive: Receive) -> Receive:
    """Read the whole body, and return a `receive` that gives it again."""
    too_large = Problem(413, "too_large", f"a body may have at most {MAX_BODY_BYTES} bytes")
    if int(headers.get("content-length", 0)) > MAX_BODY_BYTES:
        raise too_large
    body, has_more = b"", True
    while has_more:
        message = await receive()
        if message["type"] != "http.request":
            raise Problem(400, "bad_request", "the body was cut short")
        body, has_more = body + message.get("body", b""), message.get("more_body", False)
        if len(body) > MAX_BODY_BYTES:
            raise too_large
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def again() -> Message:
        return unread.pop() if unread else await receive()

    return again
