"""What schemathesis loads beside its own checks."""

import re
from typing import Any

import schemathesis

FAULT_OF_SHAPE = re.compile(r"(^|: )(expected|invalid type|missing field|unknown (field|key|value)) ")


@schemathesis.check
def described_shape_is_taken(_: object, response: schemathesis.Response, case: schemathesis.Case[Any]) -> None:
    """JSON that agrees with the description may be refused for what it says, but never for its keys or their types."""
    is_as_described = case.meta is not None and case.meta.generation.mode.is_positive
    if is_as_described and case.media_type == "application/json" and response.status_code == 422:
        detail = response.json()["detail"]
        assert not FAULT_OF_SHAPE.search(detail), detail


@schemathesis.hook
def filter_case(_: schemathesis.HookContext, case: schemathesis.Case[Any]) -> bool:
    """A part of a form cannot violate `format: binary`: whatever it holds arrives as bytes, and is a file."""
    is_form = case.media_type == "multipart/form-data"
    return not (is_form and case.meta is not None and "violates `format`" in (case.meta.phase.data.description or ""))
