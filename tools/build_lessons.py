"""Write docs/lessons.md from the lessons that the pages show: ``python -m tools.build_lessons``."""

import textwrap
from pathlib import Path

from pvui.fluctuations.teaching import LESSON as CLOUDS
from pvui.map.teaching import LESSON as NETWORK
from pvui.pumping.teaching import LESSON as TANK
from pvui.sizing.teaching import LESSON as TANGENT
from pvui.storage.teaching import LESSON as RESERVOIR

LESSONS = (TANGENT, RESERVOIR, NETWORK, CLOUDS, TANK)
PATH = Path(__file__).resolve().parents[1] / "docs" / "lessons.md"


def markdown() -> str:
    parts = [
        "# Five lessons",
        textwrap.fill(
            "Each opens beside its page's chart, a step at a time, in English, French and Arabic: press "
            "Lesson, or follow its link. In [a class](classroom.md), put the shared address in place of "
            "`localhost:8501`.",
            110,
        ),
    ]
    for lesson in LESSONS:
        steps = (
            textwrap.fill(f"{n}. {step}", 110, subsequent_indent="   ")
            for n, step in enumerate(lesson.steps, 1)
        )
        parts += [
            f"## {lesson.title}",
            f"Start from <http://localhost:8501/{lesson.link}>.",
            "\n".join(steps),
        ]
        parts.append(textwrap.fill(f"**What to notice.** {lesson.to_notice}", 110))
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PATH.write_text(markdown(), encoding="utf-8")
