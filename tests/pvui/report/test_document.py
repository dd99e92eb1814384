from tests.pvcore.project.test_file import VERSION_1


def test_the_report_stands_alone_and_keeps_text_as_text(shams, tmp_path):
    text = (
        VERSION_1.read_text(encoding="utf-8")
        .replace("In Salah", "<b>x</b> **y**")
        .replace("Vaccine fridge", "<script>=1+1")
    )
    (tmp_path / "p.json").write_text(text, encoding="utf-8")
    shams.text("design", "--project", tmp_path / "p.json", "--report", tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;x&lt;/b&gt; **y**" in report and report.count("<svg") == 5
    assert not any(part in report for part in ("<b>x", "<script", "http", "src="))
