"""Keeping or renewing a bearing in service, from its measured wear."""

from .judge import Survey
from .sources import Readings, read_readings, readings_in_schedule
from .vessel import survey_designs

__all__ = ["Readings", "Survey", "read_readings", "readings_in_schedule", "survey_designs"]
