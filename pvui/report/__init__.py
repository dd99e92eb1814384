"""The printable report, and the words and tables that it shares with the Design page."""
