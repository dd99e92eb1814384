"""A study, and the file and the link that store it."""

from pvcore.project.file import open_project, save_project
from pvcore.project.study import Study, Weather

__all__ = ["Study", "Weather", "open_project", "save_project"]
