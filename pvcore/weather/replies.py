"""What a service's reply means: an answer, a setback that may pass, or a refusal."""

import math
import re
import time
from contextlib import suppress
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import Any

import requests

from pvcore.messages import Note, ShamsError

MALFORMED = (ValueError, KeyError, TypeError, AttributeError, IndexError, OverflowError)
"""What reading JSON of an unexpected shape may raise."""
_PASSING_STATUSES = {HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS, *range(500, 600)} - {
    HTTPStatus.NOT_IMPLEMENTED,
    HTTPStatus.HTTP_VERSION_NOT_SUPPORTED,
}
_NETWORKS_OWN_STATUSES = (
    HTTPStatus.PROXY_AUTHENTICATION_REQUIRED,
    HTTPStatus.NETWORK_AUTHENTICATION_REQUIRED,
)
_MINUTE_S = 60
_LONGEST_REASON = 200
_STREAM_ERROR = re.compile("Unexpected error while streaming data.*")
"""Open-Meteo sends its status first, so a later failure ends a 200 reply with these words."""


class Setback(Exception):
    """A failure that is worth another try, though not before ``wait_s``."""

    def __init__(self, note: Note, wait_s: float = 0) -> None:
        super().__init__(str(note))
        self.note, self.wait_s = note, wait_s


def failure(note: Note) -> ShamsError:
    return ShamsError(note.template, setting="download", **note.values)


def broken_off(service: str) -> Setback:
    return Setback(Note("The connection to {service} broke before its answer was complete.", service=service))


def unusable(service: str, reason: str) -> ShamsError:
    return failure(
        Note(
            "{service} sent no usable data ({reason}). Check the site, or try another service.",
            service=service,
            reason=reason,
        )
    )


def answer_in(response: requests.Response, service: str) -> Any:
    """The reply's JSON. Raises Setback or ShamsError if it holds anything else."""
    status, text = response.status_code, response.content.decode(errors="replace").strip()
    try:
        answer = response.json()
    except ValueError:
        answer = None
    if status in _NETWORKS_OWN_STATUSES or (response.ok and text.startswith("<")):
        raise failure(
            Note(
                "A web page came in place of the data from {service}. The network or its proxy may want you "
                "to sign in, or the service may be closed for maintenance.",
                service=service,
            )
        )
    stream_error = _STREAM_ERROR.search(text)
    reason = _plain(stream_error[0] if stream_error else _stated_reason(answer)) or f"HTTP {status}"
    states_an_error = stream_error or (isinstance(answer, dict) and answer.get("error"))
    if status in _PASSING_STATUSES or (response.ok and states_an_error):
        raise _busy(service, reason, _asked_wait_s(response))
    if not response.ok:
        raise unusable(service, reason)
    if answer is None:  # A reply that states no length can be cut short without an error.
        raise broken_off(service)
    return answer


def _busy(service: str, reason: str, asked_wait_s: float) -> Setback | ShamsError:
    """Open-Meteo's reason starts with the limit that was reached. Only a minute's is worth waiting for."""
    if reason.startswith("Daily API request limit"):
        return failure(
            Note(
                "This network has used up its requests to {service} for the day. Try again after midnight "
                "UTC, or try another service.",
                service=service,
            )
        )
    if reason.startswith("Hourly API request limit"):
        return failure(
            Note(
                "This network has used up its requests to {service} for the hour. Try again in an hour, or "
                "try another service.",
                service=service,
            )
        )
    if reason.startswith("Minutely API request limit"):
        used_up = Note("This network has used up its requests to {service} for the minute.", service=service)
        return Setback(used_up, asked_wait_s or _MINUTE_S)
    return Setback(
        Note("{service} is busy or out of order ({reason}).", service=service, reason=reason), asked_wait_s
    )


def _stated_reason(answer: Any) -> str:
    """Open-Meteo has a reason and PVGIS a message. NASA POWER has messages, or details of a bad field."""
    with suppress(*MALFORMED):
        words = answer.get("reason") or answer.get("message") or answer.get("messages") or answer["detail"]
        words = words[0] if isinstance(words, list) else words
        return str(words["msg"] if isinstance(words, dict) else words)
    return ""


def _plain(words: str) -> str:
    """One short line, with nothing that could move a cursor or turn the text around."""
    printable = "".join(c if c.isprintable() else " " for c in words[:_LONGEST_REASON])
    return " ".join(printable.split()).rstrip(".")


def _asked_wait_s(response: requests.Response) -> float:
    """Retry-After holds either seconds or a date."""
    asked = response.headers.get("Retry-After", "").strip()
    with suppress(*MALFORMED):
        if asked.isdecimal():
            return float(int(asked))
        return max(math.ceil(parsedate_to_datetime(asked).timestamp() - time.time()), 0)
    return 0
