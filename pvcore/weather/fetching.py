"""One request to a service, tried again while its failure may pass."""

import http.client
import ssl
import time
from collections.abc import Callable, Iterator
from typing import Any

import requests

from pvcore.calendar import describe_duration
from pvcore.messages import Note
from pvcore.weather.replies import Setback, answer_in, broken_off, failure

TIMEOUTS_S = (6.0, 60.0)
"""To connect, and to be answered."""
WAITS_S = (1.0, 4.0)
"""Before the second and the third try."""
_LONGEST_WAIT_S = 60
_CUT_OFF = (ConnectionResetError, ConnectionAbortedError, BrokenPipeError, http.client.HTTPException)
_DAMAGED_BODY = (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError)


def fetch(service: str, url: str, query: dict[str, Any], on_wait: Callable[[Note], object]) -> Any:
    """The JSON that the service answers. ``on_wait`` is told why each pause is made."""
    waits_s = list(WAITS_S)
    while True:
        try:
            return answer_in(_get(service, url, query), service)
        except Setback as setback:
            time_s = _wait_after(setback, waits_s)
            on_wait(
                Note(
                    "{problem} Trying again in {wait}.", problem=setback.note, wait=describe_duration(time_s)
                )
            )
        time.sleep(time_s)


def _wait_after(setback: Setback, waits_s: list[float]) -> float:
    """Uses up one of the waits, or gives up."""
    if setback.wait_s > _LONGEST_WAIT_S:
        raise failure(
            Note(
                "{problem} It asks for a pause of {wait}. Try again then, or try another service.",
                problem=setback.note,
                wait=describe_duration(setback.wait_s),
            )
        ) from setback
    if not waits_s:
        raise failure(
            Note(
                "{problem} Shams gave up after three tries. Try again later, or try another service.",
                problem=setback.note,
            )
        ) from setback
    return max(waits_s.pop(0), setback.wait_s)


def _get(service: str, url: str, query: dict[str, Any]) -> requests.Response:
    try:
        return requests.get(url, params=query, timeout=TIMEOUTS_S)
    except (OSError, ValueError) as error:
        raise _explained(error, service) from error


def _explained(error: Exception, service: str) -> Exception:
    """By its causes, since requests has one class for no network, a bad certificate and a cut line."""
    causes = list(_causes(error))

    def caused_by(*kinds: type) -> bool:
        return any(isinstance(cause, kinds) for cause in causes)

    for cause in causes:
        if isinstance(cause, ssl.SSLCertVerificationError):
            return failure(
                Note(
                    "The certificate of {service} could not be verified ({reason}). Check this computer's "
                    "date and time. If they are right, a proxy, an antivirus or the network's sign-in page "
                    "may be answering in its place: try another network.",
                    service=service,
                    reason=cause.verify_message,
                )
            )
    if caused_by(*_CUT_OFF, *_DAMAGED_BODY):
        return broken_off(service)
    if caused_by(requests.exceptions.ProxyError):
        return failure(
            Note(
                "The proxy did not let Shams through to {service}. Check this computer's proxy settings, "
                "such as HTTPS_PROXY, or try another network.",
                service=service,
            )
        )
    if caused_by(ssl.SSLError):
        return Setback(
            Note(
                "The secure connection (TLS) to {service} failed. A proxy, a firewall or the network's "
                "sign-in page may be in the way.",
                service=service,
            )
        )
    unreachable = Note(
        "{service} cannot be reached. Check the internet connection; the atlas works without one.",
        service=service,
    )
    if caused_by(requests.ConnectTimeout):
        return Setback(unreachable)
    if caused_by(TimeoutError):
        return Setback(Note("{service} took too long to answer.", service=service))
    if caused_by(requests.ConnectionError):
        return failure(unreachable)
    # The error's own text is left out, since it may quote a proxy's password.
    return failure(
        Note(
            "The request to {service} could not be made ({reason}). Check SHAMS_DOWNLOAD_HOST, HTTPS_PROXY "
            "and REQUESTS_CA_BUNDLE, if they are set.",
            service=service,
            reason=type(error).__name__,
        )
    )


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        error = error.__cause__ or error.__context__
