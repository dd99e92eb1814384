"""A pumping system's report, and the words, tables and sketch that it shares with its page."""
