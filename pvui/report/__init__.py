"""The printable report, and the words and tables that it shares with the Design page."""

from pvui.report.document import report_html
from pvui.report.tables import parts_rows

__all__ = ["parts_rows", "report_html"]
