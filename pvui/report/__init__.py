"""The printable report, and the words and tables that it shares with the pages and the command line."""

from pvui.report.bill import bill_rows
from pvui.report.document import report_html
from pvui.report.evidence import energy_table, steps_table, stress_table
from pvui.report.options import options_table
from pvui.report.parts import circuits_table
from pvui.report.pumping import words as pump_words
from pvui.report.pumping.document import pump_report_html
from pvui.report.tables import hourly_results

__all__ = [
    "bill_rows",
    "circuits_table",
    "energy_table",
    "hourly_results",
    "options_table",
    "pump_report_html",
    "pump_words",
    "report_html",
    "steps_table",
    "stress_table",
]
