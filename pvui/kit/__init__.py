"""What pages are built from: translation, widgets, caches, charts and the map."""
