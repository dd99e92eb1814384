from pvcore.system import Appliance
from pvui.design.drafts import Drafts

LAMP, FAN = Appliance("Lamp", 9, 4, 5, 18, 23), Appliance("Fan", 45, 1, 8)


def table(*appliances):
    drafts = Drafts()
    drafts.follow(appliances)
    return drafts


def test_a_half_filled_row_waits_and_counts_once_it_is_whole():
    drafts = table(LAMP)
    drafts.add()
    row = drafts.rows[-1]
    for cell, text in (("name", "Pump"), ("power_w", "372,5"), ("dc", "dc"), ("start_multiple", "4")):
        row.enter(cell, text)
    assert (drafts.counted, row.at_fault, row.cells["power_w"]) == ((LAMP,), "hours", "372,5")
    row.enter("hours", "2")
    assert drafts.counted == (LAMP, Appliance("Pump", 372.5, 1, 2, start_multiple=4, dc=True))
    assert row.problem is None


def test_a_wrong_cell_stays_as_typed_while_the_row_counts_as_it_was():
    [row] = table(LAMP).rows
    row.enter("hours", "9")
    assert (row.counted, row.cells["hours"]) == (LAMP, "9") and row.problem
    row.enter("to_h", "6")
    assert (row.counted, row.problem) == (Appliance("Lamp", 9, 4, 9, 18, 6), None)


def test_a_half_filled_row_outlasts_another_table_but_not_a_discard():
    drafts = table(LAMP)
    drafts.add()
    drafts.rows[-1].enter("name", "Pump")
    drafts.follow([FAN])
    assert [row.cells["name"] for row in drafts.rows] == ["Fan", "Pump"]
    drafts.revert()
    assert [row.cells["name"] for row in drafts.rows] == ["Fan"]
