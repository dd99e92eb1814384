"""The Fluctuations page."""
