"""What surrounds every page: the visitor's study, the sidebar, the address and the launcher."""
