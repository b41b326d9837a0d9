import re

from ranvier import write_report
from ranvier.simulation import abr
from tests.helpers import abr_report


def test_the_conclusion_comes_first_and_opens_to_rule_numbers_and_source(demo, open_page):
    page = open_page(demo / "simulated-abr-retrocochlear.html")
    assert page.locator("h2").first.inner_text() == "Conclusion: Abnormal"
    finding = page.locator(".finding").first
    assert "abr.pattern.retrocochlear" not in finding.inner_text()
    finding.locator("summary").first.click()
    finding.locator(".grounds summary").first.click()
    for expected in ("abr.pattern.retrocochlear", "> 4.41 ms", "Sanfins 2026"):
        assert expected in finding.inner_text()
    assert page.inner_text("body").count("not a certified") == 1


def test_right_is_red_and_left_is_blue(demo, open_page):
    right, left = open_page(demo / "simulated-abr-retrocochlear.html").locator("figure").all()
    assert ("#c62828" in right.inner_html(), "#c62828" in left.inner_html()) == (True, False)
    assert "#1558b0" in left.inner_html()


def test_it_fits_a_printed_page_and_a_phone(demo, open_page):
    for path in demo.glob("simulated-*.html"):
        page = open_page(path)
        for media, width in (("print", 680), ("screen", 380)):
            page.emulate_media(media=media)
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") <= width, (path.name, media)


def test_users_text_stays_text(tmp_path, open_page):
    name = "<img src=x onerror=alert(1)></title>$x$"
    report = abr_report(tmp_path, abr.level_series(abr.Ear(), [80]), name=name, channel=name)
    page = open_page(write_report(report, tmp_path, "html")[0])
    assert name in page.inner_text("header")
    assert page.locator("img").count() == 0


def test_choosing_a_fact_rings_it_on_the_trace(demo, open_page):
    page = open_page(demo / "simulated-abr-retrocochlear.html")
    page.locator("td.placed", has_text="5.47").first.click()
    figure = page.locator("figure").first
    ring, label = (
        figure.locator(".ring").bounding_box(),
        figure.locator("text", has_text=re.compile("^V$")).first.bounding_box(),
    )
    assert abs(ring["x"] + ring["width"] / 2 - label["x"] - label["width"] / 2) < 3
    assert abs(ring["y"] - label["y"]) < 25


def test_why_not_opens(demo, open_page):
    section = open_page(demo / "simulated-abr-retrocochlear.html").locator("#why-not")
    section.locator("summary").first.click()
    section.get_by_text("Conductive pattern", exact=True).click()
    assert "timing (of: I, verdict: late)" in section.inner_text()
