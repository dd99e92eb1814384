from playwright.sync_api import expect


def test_a_typed_link_gives_the_commands_design(visitor, shams):
    design = shams.json("design", "--place", "Adrar", "--load-wh", 2500, "--lolp", 0.005)
    visitor.open("?place=Adrar&load-wh=٢٬٥٠٠&lolp=0,5%25")
    expect(visitor.answer).to_contain_text(f"{design['capital']:,.0f} EUR")


def test_a_load_that_reads_two_ways_is_asked_about(visitor):
    visitor.open("?place=Adrar&load-wh=2,500").sees("Write 2500 or 2.5.")
    expect(visitor.answer).to_contain_text("1,000 Wh a day")
