"""From a kind of machine to a pick, in the layout that it was sized for."""

import re

import yaml

from tests.api.browser.helpers import button, field, link, saved_by, settle, weight_on


def test_from_a_router_to_a_pick_and_its_report(visit, expect):
    page = visit()
    expect(page.get_by_role("heading", name="What are you building?")).to_be_visible()
    button(page, "Router").click()
    expect(page.locator("#results")).to_contain_text("What does the axis move")
    page.keyboard.type("40")
    field(page, "masses[0].at_mm.z").fill("200")
    expect(page.locator("#results")).to_contain_text("How far does it travel?")
    field(page, "layout.rail_spacing_mm").fill("900")
    field(page, "layout.block_spacing_mm").fill("180")
    field(page, "motion.stroke_mm").fill("800")
    button(page, "How fast does it accelerate?").click()
    page.keyboard.type("1")
    expect(page.locator(".next")).to_contain_text("How long must it last?")
    pick = settle(page).locator(".choice.selected")
    expect(pick).to_contain_text("Recommended")
    code = pick.locator(".code").inner_text()
    expect(pick.locator(".order")).to_have_text(f"2 × {code}")
    expect(page.locator("#results")).to_contain_text("No cutting force is stated.")
    expect(page.locator("#guide h2")).to_have_text(code)
    expect(page.locator(".stiffness")).to_contain_text(re.compile(r"estimate.*between \S+ and"))
    assert code in saved_by(page, "Calculation report")
    saved = yaml.safe_load(saved_by(page, "Save YAML"))
    assert (saved["use"], saved["choices"]) == ("router", {"maker": "any"})

    page.locator(".filter", has_text="Preload level").click()
    page.get_by_label("Medium, like THK's C0").check()
    expect(page.locator(".stiffness tr.total")).to_contain_text("level 2")
    rows = page.locator(".ranking tbody tr")
    expect(rows.first).to_contain_text("with preload")
    folded, fold = rows.count(), page.locator(".fold").first
    alike = int(fold.inner_text().split()[0])
    fold.click()
    expect(rows).to_have_count(folded + alike)


def test_a_pick_keeps_its_own_layout_out_of_an_open_one(visit, expect):
    application = weight_on(["15", "25", "35"], masses=[{"mass_kg": 200, "at_mm": {"x": 300}}])
    page = visit(link(application | {"requirements": {"life_km": 20_000}}))
    field(page, "layout.blocks_per_rail").fill("2 or 3")
    field(page, "layout.block_spacing_mm").fill("15 to 60 cm")
    layout = yaml.safe_load(saved_by(page, "Save YAML"))["layout"]
    assert layout["block_spacing_mm"] == {"min": "15 cm", "max": "60 cm"}
    assert layout["blocks_per_rail"] == [2, 3]
    pick = settle(page).locator(".choice", has_text="Stiffest")
    pick.click()
    words, blocks, mm = re.search(r"(with (\d) blocks (\d+) mm apart)", pick.inner_text()).groups()
    page.get_by_label("Compare the stiffest").check()

    page = settle(visit(page.url))
    expect(page.locator(".choice.selected")).to_contain_text("Stiffest")
    expect(page.locator("#guide .layout")).to_contain_text(words)
    expect(page.locator('[data-picture="top"] [data-block]')).to_have_count(int(blocks))
    for label, route in (("Calculation report", "report"), ("Drilling patterns, SVG", "export")):
        with page.expect_request(f"**/v1/{route}*") as sent:
            saved_by(page, label)
        asked = sent.value.post_data_json["application"]["layout"]
        assert asked == {"rails": 1, "blocks_per_rail": int(blocks), "block_spacing_mm": int(mm)}
    button(page, "Keep this layout").click()
    expect(field(page, "layout.block_spacing_mm")).to_have_value(mm)
    page.go_back()
    page.locator('[data-view="compare"]').click()
    expect(page.locator("#comparison")).to_contain_text(words)


def test_doubts_stand_above_the_picks_in_words(visit, expect):
    lift = {"layout": {"mounting": "vertical"}, "masses": [{"mass_kg": 2000}]}
    page = settle(visit(link(lift | {"motion": {"stroke_mm": 800, "speed_m_s": 300}})))
    doubts = page.locator("#results .notice.warning")
    expect(doubts).to_be_in_viewport()
    expect(doubts).to_contain_text(re.compile("Speed: .*300 mm/s.*centre of gravity lies within"))
    assert not re.search(r"[a-z]_[a-z]|choices\.", page.locator("#answers").inner_text())
    field(page, "masses[0].mass_kg").fill("1")
    field(page, "masses[0].at_mm.z").fill("1")
    expect(page.locator("#guide .tiles dd").first).to_have_text("over 1,000,000 km")
