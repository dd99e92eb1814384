"""The Pumping page."""
