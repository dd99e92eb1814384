"""A study, and the forms in which users keep one: the project file and the link."""
