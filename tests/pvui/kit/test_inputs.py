from streamlit.testing.v1 import AppTest


def page():
    import streamlit as st

    from pvui.kit.inputs import bound

    def apply(letter):
        st.session_state["letter"] = letter

    letter = st.session_state.setdefault("letter", "a")
    bound(st.pills, "Letter", "pills", letter, apply, options=["a", "b"], required=True)


def test_a_required_choice_that_comes_back_empty_keeps_its_value():
    app = AppTest.from_function(page).run()
    app.button_group[0].set_value("b").run()
    app.button_group[0].set_value(None).run()
    assert not app.exception and app.session_state["letter"] == app.button_group[0].value == "b"
