"""The date that outputs carry. It is never the time of day, so that a rebuild gives the same bytes."""

import datetime
import os
from contextlib import suppress

from .errors import quoted, refusal


def issue_date(given: str = "") -> datetime.date:
    """The spec's date if it is an ISO one; otherwise SOURCE_DATE_EPOCH's, or today's."""
    with suppress(ValueError):
        return datetime.date.fromisoformat(given)
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise refusal("SOURCE_DATE_EPOCH", f"{quoted(epoch)} is not a number of seconds since 1970") from None
