"""The printable report, and the words and tables that it shares with the Design page and the command line."""

from pvui.report.document import report_html
from pvui.report.evidence import energy_table, steps_table, stress_table
from pvui.report.parts import circuits_table, main_parts
from pvui.report.tables import hourly_results

__all__ = [
    "circuits_table",
    "energy_table",
    "hourly_results",
    "main_parts",
    "report_html",
    "steps_table",
    "stress_table",
]
