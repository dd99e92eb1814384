"""What can be bought: parts, their wiring and their cost over a project's life."""
