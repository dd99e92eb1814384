import shlex

import pytest


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("sise", "“sise” is not a command. Did you mean size?"),
        ("--versio", "Did you mean --version?"),
        ("--place Adrar size", "Start with one of: app, size, check"),
        ("size --lopl 1%", "“--lopl” is not a flag of shams size. Did you mean --lolp?"),
        ("size --load=5", "Did you mean --load-wh or"),
        ("size -h", "Did you mean --help"),
        ("size --xyzzy", "“shams size --help” lists them."),
        ("size '--\x1b[2J\n'", "is not a flag"),
        ("size --tilt", "needs a value after it. The array's tilt in degrees. (--tilt)"),
        ("size --place --json", "needs a value after it."),
        ("size --json=yes", "takes no value, so give it alone. (--json)"),
        ("size Adrar", "“Adrar” needs a flag before it."),
        ("size -- --json", "“--json” needs a flag before it."),
        ("size --place El Oued", 'use quotes: --place "El Oued".'),
        ("size --load-wh 2 500", 'use quotes: --load-wh "2 500".'),
        ("check --place Adrar --pv-kwp 1", "This command needs --battery-useful-kwh."),
        ("inspect --json", "Which file? Give its path. (--file)"),
        ("inspect nowhere.csv", "nowhere.csv cannot be opened"),
        ("size --place Adrar --file nowhere.csv", "Check the path. (--file)"),
        ("design --place Adrar --modules 2,5", "“2,5” is not a whole number. (--modules)"),
        ("design --place Adrar --battery lithium", "lead-acid, agm, opzv. (--battery)"),
        ("app --port ٩٩٩٩٩", "not 99999. (--port)"),
    ],
)
def test_a_mistake_gets_one_line_of_ours(shams, line, said):
    message = shams.refusal(*shlex.split(line))
    assert message.startswith("shams: ") and said in message and message[:-1].isprintable()


def test_a_value_may_start_with_a_dash(shams):
    assert "0.29°W" in shams.text("size", "--lat=27,87", "--lon", "-0,29")


def test_help_needs_no_required_flag(shams):
    text = shams.text("check", "--help")
    assert "--pv-kwp NUMBER" in text and "--dust-loss SHARE" in text and "1% or 0.01" in text
    assert "Commands:" in shams.text("--help") and "Commands:" in shams.refusal()
