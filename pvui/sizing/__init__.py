"""The LOLP curves page."""
