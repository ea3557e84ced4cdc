"""Each rule has a case that breaks it and a near one that doesn't."""

import pytest

from configurator import InputError, check, recommend
from configurator.catalog import DATA, default_catalog
from configurator.engine.rules import load_rules
from configurator.reading.documents import read_bytes, read_file
from tests.helpers import FOUR_BLOCKS, assert_rule, axis, push, rules_of
from tests.operations.test_advice import POINTS

SET = "SHS25C1SS+1000L"
PAIR = "SHS25C2SS+1240L-II"
HIWIN, IKO, REXROTH = "HGH25CA1R1000ZAH", "ME25C1R640H", "R165121420"


def asking(**requirements):
    return axis(requirements=requirements)


def among(**environment):
    return axis(environment=environment)


def choosing(**choices):
    return axis(choices=choices)


def with_bellows(**requirements):
    return axis(choices={"bellows": True}, requirements=requirements)


def laid_out(**layout):
    return axis(layout=layout)


def pressed(newtons, **requirements):
    return axis(forces=push(z=-newtons), requirements=requirements)


def timed(**requirements):
    return axis(motion={"cycles_per_min": 10}, requirements=requirements)


def moving(**motion):
    return axis(motion={"stroke_mm": 5000} | motion)


def varied(code, make, breaking, keeping):
    return (code, make(breaking)), (code, make(keeping))


def on_a_wall(contamination):
    return axis(layout={"mounting": "wall"}, environment={"contamination": contamination})


def thrown(newtons):
    motion = {"speed_m_s": 2, "acceleration_m_s2": 51}
    return axis(forces=push(z=-newtons), motion=motion)


def pulled(lateral_n):
    return axis(forces=push(z=4000, y=lateral_n))


def touching(blocks):
    layout = {"blocks_per_rail": blocks, "blocks_touching": True}
    return axis(layout=layout, forces=push({"x": 10}, z=-100))


def milling(newtons):
    return pressed(newtons) | {"use": "machining_centre"}


ROUTER, MILL, STIFF = axis(use="router"), milling(1000), asking(max_deflection_um=50)
EITHER_WAY = axis(forces=[{"force_n": {"y": 50}, "either_way": True}])
PRELOADED = "HGH25CA1R1000ZBH"
FOUR = laid_out(**FOUR_BLOCKS)
CHIPS, CORROSIVE = among(contamination="chips"), among(corrosive=True)
NIPPLE, OIL, BELLOWS = choosing(grease_nipple=True), choosing(lubricant="VG32"), with_bellows()
OFF_CENTRE = axis(forces=push({"y": 5}, z=-100))
DUSTY_WALL = axis(layout={"mounting": "wall"}, environment={"contamination": "dust"})

# rule: (breaks it, doesn't). A case is a code, or a code with an application.
# SHS25C under 980 N lasts 50 * (31,700 / 980)^3 = 1,692,000 km, with a safety of 53.5.
CASES = {
    "preload-not-offered": ("SHS15C1SSC0", "SHS20C1SSC0"),
    "accuracy-not-offered": ("SHW12CA1UUM+70LUPM", "SHW17CA1UUM+110LUPM"),
    "seal-not-offered": ("SHW14CA1DDM", "SHW17CA1DDM"),
    "lubrication-not-offered": ("SRS5MQZUU", "SRS7MQZUU"),
    "seal-not-with-lubrication": ("SHS25C1QZ", "SHS25C1QZUU"),
    "shw-small-no-lacs": ("SHW17CA1SSHHM", "SHW21CA1SSHH"),
    "srs-small-no-lacs": ("SRS15MSSHH", "SRS20MSSHH"),
    "material-not-offered": ("SSR35XW1UUM", "SSR30XW1UUM"),
    "rail-material-not-offered": ("1SRS12MUU+220L", "1SRS12MUU+220LM"),
    "mixed-materials": ("SSR20XW1UUM+220L", "SSR20XW1UUM+220LM"),
    "cover-not-offered": ("SSR20XW1UU+220LZ", "SHS20C1UU+220LZ"),
    "no-seal": ("SHS25C1+1000L", SET),
    "srs9-successor": ("SRS9M", "SRS9XM"),
    "srs-g-figures": ("SRS12GM", "SRS12M"),
    "rail-shorter-than-blocks": ("SHS25C2SS+183L", "SHS25C2SS+184L"),
    "rail-too-short-for-any-block": (("HSR25-540L", axis()), ("HSR25-600L", axis())),
    "sag-above-limit": varied(
        SET,
        lambda um: axis(
            masses=[{"mass_kg": 100, "at_mm": {"z": 50}}],
            motion={"acceleration_m_s2": 0.01},
            requirements={"max_deflection_um": um},
        ),
        1,
        100,
    ),
    "rail-too-short": (("SHS25C1SS+591L", axis()), ("SHS25C1SS+592L", axis())),
    "block-length-unprinted": (("SSR20XW1QZGG+640L", axis()), "SSR20XW1QZGG+640L"),
    "rail-needs-joint": ("SSR20XW1UUM+1540LM", "SSR20XW1UUM+1540LTM"),
    "joint-not-offered": ("1SRS12MUU+1345LM", "1SRS12MUU+1340LM"),
    "rail-holes-not-offered": ("SSR20XW1UU+220LY", "SSR25XW1UU+220LY"),
    "rail-holes-not-standard": ("SSR25XW1UU+220L", "SSR25XW1UU+220LY"),
    "jointed-rail": ("SHS25C1SS+4000LT", SET),
    "special-rail-length": ("SHS25C1SS+880L", SET),
    "end-distance-not-standard": ("SHS25C1SS+990L", SET),
    "end-distance-long": ("SHS25C1SS+1020L", SET),
    "longest-rail-by-accuracy": ("SHS25C1SS+2980LUP", "SHS25C1SS+2980L"),
    "block-count-differs": (("SHS25C1SS+1240L-II", FOUR), (PAIR, FOUR)),
    "rail-count-differs": ((PAIR + "I", FOUR), (PAIR, FOUR)),
    "rails-not-matched": (("SHS25C2SS+1240L", FOUR), (PAIR, FOUR)),
    "blocks-overlap": (
        ("SHS25C2QZSS", laid_out(block_spacing_mm=110)),
        ("SHS25C2SS", laid_out(block_spacing_mm=110)),
    ),
    "blocks-nearly-touch": (
        ("SHS25C2SS", laid_out(block_spacing_mm=95)),
        ("SHS25C2SS", laid_out(block_spacing_mm=110)),
    ),
    "block-spacing-short": (
        ("SRS9XM", laid_out(block_spacing_mm=40)),
        ("SRS9XM", laid_out(block_spacing_mm=50)),
    ),
    "rails-overlap": (
        ("SHS25C", laid_out(rail_spacing_mm=60)),
        ("SHS25V", laid_out(rail_spacing_mm=60)),
    ),
    "code-without-rail": ("SHS25C1SS", SET),
    "code-without-count": ("SHS25CSS+1000L", SET),
    "life-km": ((SET, asking(life_km=1.7e6)), (SET, asking(life_km=1.69e6))),
    "life-hours": ((SET, timed(life_h=2.83e6)), (SET, timed(life_h=2.82e6))),
    "static-safety": ((SET, pressed(26_300)), (SET, pressed(26_200))),
    "static-overload": (
        (SET, pressed(52_500, static_safety=0.5)),
        (SET, pressed(52_400, static_safety=0.5)),
    ),
    "static-safety-below-maker": (
        (SET, pressed(30_000, static_safety=1.5)),
        (SET, pressed(20_000, static_safety=1.5)),
    ),
    "height": ((SET, asking(max_height_mm=35.9)), (SET, asking(max_height_mm=36))),
    "width": ((SET, asking(max_width_mm=69)), (SET, asking(max_width_mm=70))),
    "rail-length": ((SET, asking(max_rail_length_mm=999)), (SET, asking(max_rail_length_mm=1000))),
    "running-parallelism": (
        (SET, asking(running_parallelism_um=9)),
        (SET + "H", asking(running_parallelism_um=9)),
    ),
    "dust-needs-end-seals": (("SSR20XW1", DUSTY_WALL), ("SSR20XW1GG", DUSTY_WALL)),
    "dust-needs-side-seals": (
        ("SHS25C1UU", DUSTY_WALL),
        ("SHS25C1UU", among(contamination="dust")),
    ),
    "chips-need-heavy-seals": (
        (SET, among(contamination=["dust", "chips"])),
        ("SHS25C1DD", among(contamination="chips")),
    ),
    "hot-chips-need-metal-scraper": (
        ("SHS25C1DD", among(contamination="hot_chips")),
        ("SHS25C1ZZ", among(contamination="hot_chips")),
    ),
    "fine-dirt-needs-lacs": (
        ("SHS25C1KK", among(contamination="fine_dust")),
        ("SHS25C1SSHH", among(contamination="fine_dust")),
    ),
    "coolant-washes-out-grease": ((SET, among(contamination="coolant")), (SET, axis())),
    "too-hot": ((SET, among(temperature_min_c=81)), (SET, among(temperature_max_c=80))),
    "at-temperature-limit": (
        (SET, among(temperature_max_c=80)),
        (SET, among(temperature_max_c=79)),
    ),
    "too-cold-for-lacs": (
        ("SHS25C1SSHH", among(temperature_min_c=-21)),
        ("SHS25C1SSHH", among(temperature_min_c=-20)),
    ),
    "colder-than-printed": (
        (SET, among(temperature_max_c=-16)),
        (SET, among(temperature_min_c=-15)),
    ),
    "preload-for-moments": ((SET, axis()), (PAIR, FOUR)),
    "preload-for-vibration": (
        (SET, among(vibration="strong")),
        ("SHS25C1SSC0", among(vibration="strong")),
    ),
    "moment-not-rated": (("SRS9GM", OFF_CENTRE), ("SRS9M", OFF_CENTRE)),
    "short-stroke": (
        (SET, axis(motion={"stroke_mm": 184})),
        (SET, axis(motion={"stroke_mm": 185})),
    ),
    "load-above-half-rating": ((SET, pressed(15_900)), (SET, pressed(15_800))),
    # HGH25CA under 3 kN lasts 78,700 km, and 10,480 km with the 12 % of C of class ZB.
    "preload-not-in-life": varied(PRELOADED, lambda km: pressed(3000, life_km=km), 10_500, 10_400),
    "life-years": varied(  # 2,820,000 h are 322 years without a pause
        SET, lambda n: timed(life_years=n, hours_per_day=24, days_per_year=365), 323, 321
    ),
    # THK measured 9 µm under 2,450 N.
    "deflection": varied("HSR35A1UU", lambda um: pressed(2450, max_deflection_um=um), 8, 30),
    "deflection-not-rated": (("SRS9GMUU", STIFF), ("SRS9MUU", STIFF)),
    "varying-forces-not-rated": (("KR3306A+600LP0-0000", EITHER_WAY), (SET, EITHER_WAY)),
    "load-position-unknown": varied(
        SET, lambda at: axis(masses=[{"mass_kg": 100} | at]), {}, {"at_mm": {"z": 50}}
    ),
    "load-factor-below-band": (
        (SET, axis(motion={"speed_m_s": 0.3})),
        (SET, axis(motion={"speed_m_s": 0.2})),
    ),
    "cycle-rate-too-high": (
        (SET, axis(motion={"speed_m_s": 0.1, "cycles_per_min": 6.1})),
        (SET, axis(motion={"speed_m_s": 0.1, "cycles_per_min": 6})),
    ),
    "moment-as-load": ((SET, OFF_CENTRE), (SET, axis())),
    "many-blocks-touching": (("SHS25C", touching(3)), ("SHS25C", touching(2))),
    "load-shares-added": (
        ("SSR20XW", axis(forces=push(y=9, z=-9))),
        ("SSR20XW", axis(forces=push(y=9, z=9))),
    ),
    "rail-fixing-not-offered": ("NR30A1SS+280LK", "HSR30A1SS+280LK"),
    "tapped-rail-needs-no-cover": (SET + "ZK", SET + "K"),
    "gsr-not-matched": ("GSR25T2SS+820L-II", "GSR25T2SS+820L"),
    "interchangeable-mark": ("HSR25A1SS(GK)", "HSR25A1SS"),
    "hole-pattern-unconfirmed": ("NR35LA", "NR35A"),
    "code-without-block": ("SR25-1000LY", SET),
    "gsr-roll-on-one-rail": (
        ("GSR25T", OFF_CENTRE),
        ("GSR25T", OFF_CENTRE | {"layout": FOUR_BLOCKS}),
    ),
    "gsr-on-one-rail": (("GSR25T", axis()), ("GSR25T", FOUR)),
    "lateral-sense-unknown": (("GSR25T", axis(forces=push(y=9))), ("GSR25T", axis())),
    "rail-holes-open": ((SET, CHIPS | {"choices": {"hole_caps": False}}), (SET, CHIPS)),
    "corrosion-block": (("SSR20XW1UU", CORROSIVE), ("SSR20XW1UUM", CORROSIVE)),
    "corrosion-rail": (("SHS25C1SSF+1000L", CORROSIVE), ("SHS25C1SSF+1000LF", CORROSIVE)),
    "coating-unspecified": (("HSR25A1SSF+1000LF", CORROSIVE), ("HSR25A1SSM+1000LM", CORROSIVE)),
    "nipple-not-offered": (("SRS12M", NIPPLE), ("SRS15M", NIPPLE)),
    "seal-excludes-nipple": (("SR20W1ZZ", NIPPLE), ("SR25W1ZZ", NIPPLE)),
    "qz-excludes-nipple": (("SHS25C1QZSS", NIPPLE), ("SHS25C1QZSS", axis())),
    "no-nipple-with-seal": ("HSR15A1KK", "HSR20A1KK"),
    "caps-not-offered": (("SRS7M", choosing(hole_caps=True)), ("SRS12M", choosing(hole_caps=True))),
    "caps-need-holes": ((SET + "Z", choosing(hole_caps=True)), (SET, choosing(hole_caps=True))),
    "bellows-not-offered": (("HSR25A", BELLOWS), ("SHS25C", BELLOWS)),
    "bellows-height": (
        ("SSR25XW", with_bellows(max_height_mm=37)),
        ("SSR25XW", with_bellows(max_height_mm=38)),
    ),
    "bellows-width": (
        ("SSR25XW", with_bellows(max_width_mm=70)),
        ("SSR25XW", with_bellows(max_width_mm=71)),
    ),
    "bellows-overlap": (
        ("SSR25XW", BELLOWS | {"layout": {"rail_spacing_mm": 70}}),
        ("SSR25XW", BELLOWS | {"layout": {"rail_spacing_mm": 71}}),
    ),
    "bellows-above-block": (("SSR25XW", BELLOWS), ("SHS25C", BELLOWS)),
    "bellows-not-upright": ((SET, BELLOWS | {"layout": {"mounting": "wall"}}), (SET, BELLOWS)),
    "no-lubricant": ((SET, among(temperature_min_c=-55)), (SET, among(temperature_min_c=-54))),
    "oil-needs-nipple": (("SHS25C1QZSS", OIL), (SET, OIL)),
    "oil-position-unlisted": (
        (SET, OIL | {"layout": {"roll_deg": 10, "incline_deg": 10}}),
        (SET, OIL | {"layout": {"roll_deg": 10}}),
    ),
    "lubricant-not-for-clean-room": (
        (SET, OIL | {"environment": {"clean_room": True}}),
        (SET, among(clean_room=True)),
    ),
    "hrw-no-side-seals": (("HRW21CA1ZZ", DUSTY_WALL), ("HRW27CA1ZZ", DUSTY_WALL)),
    "hrw35-stainless-length": ("HRW35CA1UUM+1240LM", "HRW35CA1UUM+1000LM"),
    "speed-beyond-printed": (
        (SET, axis(motion={"speed_m_s": 3.4})),
        (SET, axis(motion={"speed_m_s": 3.3})),
    ),
    "overhead-needs-catch": ((SET, laid_out(mounting="inverted")), (SET, axis())),
    "acceleration-left-out": (
        (SET, axis(motion={"cycles_per_min": 16})),  # 0.5 m in 1.875 s takes 0.57 m/s²
        (SET, axis(motion={"cycles_per_min": 14})),
    ),
    "path-is-curved": ((SET, laid_out(radius_mm=500)), (SET, axis())),
    "field-not-used": ((SET, asking(backlash_um=5)), (SET, asking(contact_factor=0.9))),
    "seal-drag-incomplete": (("SHS25C1DD", axis()), ("SHS25C1SSHH", axis())),
    "rail-too-few-holes": ("GSR15V1UU+48L", "GSR15V1UU+100L"),
    "end-distances-dont-fit": ("HSR25A2SS+1200L (G=2)", "HSR25A2SS+1200L (G=20)"),
    "jointed-rail-very-long": ("HSR25A2SS+14001LT", "HSR25A2SS+14000LT"),
    "balls-fall-out": ("HSR10R1UUM(GK)", "HSR15R1UUM(GK)"),
    "preload-without-tolerance": ("2SRS7MUUC1+300LM-II", "2SRS9MUUC1+300LM-II"),
    "coolant-needs-seals": varied("NR45A1UU", lambda c: among(contamination=c), "coolant", "dust"),
    "grease-not-for-vibration": (
        (SET, among(vibration="strong") | {"choices": {"lubricant": "AFB-LF"}}),
        (SET, among(vibration="strong")),
    ),
    "life-near-jump": varied("SSR25XW", pulled, 4010, 3990),
    "superseded": ("RSR9KM", "SRS9XM"),
    "rating-in-doubt": (("QRH35CA", axis()), ("RGH35CA", axis())),
    "second-hand": ("MSA25A", "HSR25A"),
    "outline-not-held": ("HSR20C", "HSR20A"),
    "often-copied": ("MGN12H", "MGN12H1R200Z0CM"),
    "temperature-not-held": varied("MSA25A", lambda c: among(temperature_max_c=c), 41, 40),
    "rail-not-held": (REXROTH, HIWIN),
    "article-not-listed": ("R165129920", REXROTH),
    "classes-not-stated": ("HGH25CA2R1000", HIWIN),
    "class-not-with-preload": ("MGN12H1R200ZFHM", "MGN12H1R200ZFCM"),
    "loose-part-preload": ("HGW25CCZBH", "HGW25CCZAH"),
    "loose-part-accuracy": ("HGW25CCZASP", "HGW25CCZAP"),
    "loose-part-unmarked": ("ME25C1H", "ME25C1HS1"),
    "interchangeable-unconfirmed": ("ME25C1T1HS1", "ME25C1HS1"),
    "preload-high-for-size": ("HGH15CA1R1000ZBH", "HGH20CA1R1000ZBH"),
    "lubricator-too-hot": varied(HIWIN + "+E2", lambda c: among(temperature_max_c=c), 51, 50),
    "capillary-plate-too-hot": varied(
        "LWL12C1R200BH/Q", lambda c: among(temperature_max_c=c), 80, 79
    ),
    "cover-strip-seal": ("CGH25CA1R700Z0C+CS", "CGH25CA1R700Z0C+DD/CS"),
    "seal-for-several-blocks": (IKO + "/VV", "ME25C2R640H/VV"),
    "seal-on-outer-ends": (
        ("ME25C2R1000H/V", CHIPS | {"layout": {"block_spacing_mm": 200}}),
        ("ME25C2R1000H/VV", CHIPS | {"layout": {"block_spacing_mm": 200}}),
    ),
    "side-seal-meets-shoulder": ("MGN9H1R200Z0CM+U", "MGN12H1R200Z0CM+U"),
    "model-not-in-key": ("MSA20TE", "MSA20E"),
    "nipple-not-held": ((REXROTH, NIPPLE), (HIWIN, NIPPLE)),
    "caps-not-in-code": ((IKO, choosing(hole_caps=True)), (IKO + "/F", choosing(hole_caps=True))),
    "clean-room-grease-not-held": ((IKO, among(clean_room=True)), (HIWIN, among(clean_room=True))),
    "too-cold": varied("QHH25CA", lambda c: among(temperature_min_c=c), -11, -10),
    "frost-to-confirm": varied(REXROTH, lambda c: among(temperature_min_c=c), -1, 0),
    "too-fast": varied(REXROTH, lambda v: moving(speed_m_s=v), 5.1, 5),
    "faster-than-advised": varied("ME45", lambda v: moving(speed_m_s=v), 2.1, 2),
    "acceleration-too-high": varied(
        REXROTH, lambda a: moving(speed_m_s=2, acceleration_m_s2=a), 501, 500
    ),
    # Class C1 is 2 % of 28,600 N, and 2.8 times that is 1,602 N.
    "acceleration-without-preload": varied(REXROTH, thrown, 1700, 1500),
    # 35,900 N over 20 is 1,795 N.
    "overhead-safety-low": varied(
        REXROTH, lambda n: pressed(n) | {"layout": {"mounting": "inverted"}}, 1800, 1790
    ),
}
# SHS25C is rated at 52,400 N at rest, and at 31,700 N / 1.26 = 25,160 N for 100 km.
CASES |= {
    "advice-reserve-life": varied(SET, lambda km: asking(life_km=km), 1.13e6, 1.12e6),
    "advice-reserve-missing": varied(
        PRELOADED, lambda km: pressed(3000, life_km=km), 10_500, 10_400
    ),
    "advice-reserve-safety": varied(SET, pressed, 21_900, 21_800),
    "advice-load-heavy": varied(SET, pressed, 6300, 6280),
    "advice-load-ratio": varied(SET, lambda n: pressed(n) | {"use": "router"}, 5040, 5020),
    "advice-preload-low": ((SET, ROUTER), ("SHS25C1SSC1+1000L", ROUTER)),
    "advice-preload-small-size": (("HGH15CAZBH", axis()), ("HGH20CAZBH", axis())),
    "advice-accuracy": ((SET + "H", MILL), (SET + "P", MILL)),
    # The 9 µm again, against the 20 µm that are advised for a machining centre.
    "advice-stiffness": varied("HSR35A1UU", milling, 9000, 1000),
    "advice-stiffness-far": varied("HSR35A1UU", milling, 30_000, 2450),
    "advice-size": (("SHS20C", MILL), ("SHS25C", MILL)),
    "advice-directions": (("SR25W", ROUTER), ("HSR25R", ROUTER)),
    "advice-lubrication": (("HSR15R1KK", axis()), ("HSR15R1SS", axis())),
    "advice-mass": varied(  # a block of 0.72 kg
        SET, lambda kg: axis(use="printer", masses=[{"mass_kg": kg}]), 7, 7.4
    ),
    "advice-shape": (("HSR25YR", axis()), ("HSR25R", axis())),
    "advice-supply": (("SHW21CA", axis()), ("SHS20C", axis())),
}
# No code breaks these, so they show where choices clash.
IN_SEARCHES = {
    "preload-not-with-class": (
        {"series": "MGN", "preload": "ZF", "accuracy": "H"},
        {"series": "MGN", "preload": "ZF", "accuracy": "C"},
    ),
}
OFFERING = default_catalog().offerings["profile_rail"]


def test_every_rule_has_its_cases():
    elsewhere = {"rating-basis-assumed", "use-not-weighed"}  # no THK rail's
    elsewhere |= {"life-not-rated", "life-hours-not-rated", "life-years-not-rated"}
    elsewhere |= {"preload-unknown"}  # with the curved rails
    elsewhere |= {"not-searched", "article-not-offered"}  # in the next two tests
    elsewhere |= {f"advice-{point[0]}" for point in POINTS} - CASES.keys()
    assert CASES.keys() | IN_SEARCHES.keys() == {r.text.id for r in OFFERING.rules} - elsewhere


def test_our_rules_name_only_symbols_that_the_catalogue_has():
    """Loading is lenient with them, since a company may leave a series out."""
    offerings = default_catalog().offerings
    files = [read_file(path) for path in sorted(DATA.glob("rules/*/*.yaml"))]
    strict = load_rules(files, {name: one.kind.facts for name, one in offerings.items()})
    for name, one in offerings.items():
        assert [rule.text for rule in strict[name]] == [rule.text for rule in one.rules]


def test_a_superseded_series_is_searched_only_by_name():
    unnamed, named = (
        recommend(pressed(100) | {"choices": {"size": "9"} | more}, limit=50).results
        for more in ({}, {"series": "RSR"})
    )
    assert {one.configuration.series for one in unnamed} == {"SRS"}
    assert {one.configuration.series for one in named} == {"RSR"}


def test_only_listed_material_numbers_are_offered():
    application = pressed(100) | {"choices": {"maker": "Rexroth", "size": "25", "block": "FNS"}}
    offered = recommend(application, limit=50, all_configurations=True).results
    [model] = {m.model: m for m in OFFERING.kind.products.models if m.model == "FNS25"}.values()
    assert {one.order_code for one in offered} == set(model.articles)


@pytest.mark.parametrize("rule", CASES)
def test_rule(rule):
    assert_rule(rule, *CASES[rule])


@pytest.mark.parametrize("rule", IN_SEARCHES)
def test_rule_between_choices(rule):
    clash, fine = (recommend(pressed(100) | {"choices": c}, limit=1) for c in IN_SEARCHES[rule])
    assert rule in rules_of(clash.conflict)
    assert fine.total


@pytest.mark.parametrize(
    ("code", "application", "errors"),
    [
        ("HSR25-10L", None, {"rail-too-few-holes"}),
        ("HGR25R40H", None, {"rail-too-few-holes"}),
        ("HSR25A2SS+1200L (G=20)", None, set()),
        *(
            (code, on_a_wall(dirt), {"hrw-no-side-seals"})
            for code in ("HRW17CA1DD", "HRW21CR1KK")
            for dirt in ("dust", "chips", "coolant")
        ),
        ("MHT12C1R800H", on_a_wall("dust"), {"dust-needs-side-seals"}),
        ("MHT12C1R800H/U", on_a_wall("dust"), set()),
        ("MHT15C1R900H", on_a_wall("dust"), set()),
        (IKO + "/V", on_a_wall("chips"), {"dust-needs-side-seals"}),
        *(
            (code, among(contamination="coolant"), set())
            for code in ("NR45A1KK", "NRS45A1SS", "HSR25A1SS", "SR25W1SS", HIWIN)
        ),
        (SET, CHIPS | {"choices": {"bellows": True}}, set()),
        *((code, OIL, set()) for code in ("SRS12MUU", "SRS12WMUU", "SHW17CA1UUM")),
        ("SRS12MQZUU", OIL, {"oil-needs-nipple"}),
        (REXROTH, NIPPLE, set()),
        (IKO + "/F", choosing(hole_caps=True), set()),
        (IKO, among(temperature_min_c=-20), set()),
        ("FNN25", moving(speed_m_s=3.1), {"too-fast"}),
        ("FNS65", moving(speed_m_s=3.1), {"too-fast"}),
        ("FNS55", moving(speed_m_s=3.1), set()),
    ],
)
def test_a_footnote_holds_for_every_model_that_it_is_about(code, application, errors):
    assert rules_of(check(code, application), "error") == errors


@pytest.mark.parametrize("code", ["HRW12LR1UUM(GK)", "NR45A1UU(GK)", "NRS45A1UU", "HSR8R1UUM"])
def test_loose_balls_are_warned_of_only_without_a_rail(code):
    assert "balls-fall-out" in rules_of(check(code), "warning")
    assert "balls-fall-out" not in rules_of(check(code.removesuffix("(GK)") + "+300L"))


@pytest.mark.parametrize(
    ("code", "grease", "duty"),
    [
        (SET, "AFB-LF", among(vibration="strong")),
        (SET, "AFB-LF", axis(motion={"stroke_mm": 100})),
        (HIWIN, "G05", among(clean_room=True)),
    ],
)
def test_the_standard_grease_is_not_called_enough_for_a_special_duty(code, grease, duty):
    lubricant = check(code, duty | {"choices": {"lubricant": grease}}).lubricant
    assert "calls for a special" in lubricant.reason


def test_an_oil_hole_is_stated_on_the_order():
    assert "with oil hole" in check("1SRS12MUU+570LM", OIL).parts[0].state_on_order


def test_a_load_far_from_the_jump_and_a_guide_without_one_get_no_warning():
    for code, lateral_n in (("SSR25XW", 5100), ("SHS25C", 4010), ("SVR25R", 4010)):
        assert "life-near-jump" not in rules_of(check(code, pulled(lateral_n)))


def test_the_drag_of_end_seals_is_not_that_of_the_whole_seal():
    assert "seal-drag-incomplete" in rules_of(check(HIWIN, axis()))


def test_a_rail_alone_is_mended_into_a_rail():
    assert check("SR15-3000LY").suggestions == ["SR15-3000LYT"]


def test_no_suggestion_has_a_far_fetched_number_of_blocks():
    assert check("SHS20/15").suggestions == check("HSR25/30").suggestions == []
    assert "SHS20C2" in check("SHS20/2").suggestions


def test_a_finding_has_the_figures_the_fix_and_the_source():
    [finding] = check("SHS15C2SSC0+1000L").findings
    assert finding.message.startswith("SHS15 has no C0 preload.")
    assert finding.fix == "Use normal or C1."
    assert finding.source == "THK Linear Guides, 2012, SHS table 3"


def test_every_broken_rule_is_reported_with_the_sizing():
    answer = check("SHS15C1UUC0+160L", among(contamination="chips", corrosive=True))
    assert rules_of(answer, "error") == {
        "preload-not-offered",
        "rail-too-short",
        "chips-need-heavy-seals",
        "corrosion-block",
        "corrosion-rail",
    }
    assert answer.sizing.life_km == pytest.approx(50 * (14_200 / 980) ** 3)


def test_a_life_in_a_message_is_never_rounded_up():
    answer = check(SET, pressed(11_100, life_km=1165))  # 1,164.6 km
    assert answer.findings[0].message.startswith("The life is 1,160 km, and 1,165 km are required.")


def test_vibration_raises_the_least_static_safety_to_five():
    assert check(SET, pressed(11_000)).valid
    shaken = pressed(11_000) | {"environment": {"vibration": "light"}}
    assert rules_of(check(SET, shaken), "error") == {"static-safety"}


def test_a_code_outside_the_choices_fails_as_it_is_not_offered():
    application = axis(choices={"seal": "ZZ"})
    assert rules_of(check(SET, application), "error") == {"chosen-seal"}
    assert {r.configuration.seal for r in recommend(application).results} == {"ZZ"}


@pytest.mark.parametrize(
    ("test", "complaint"),
    [
        ("forbid: {hieght_mm: 3}", "There is no fact 'hieght_mm'. Did you mean 'height_mm'?"),
        ("forbid: {seal: SSH}", "seal is never 'SSH'"),
        ("forbid: {height_mm: {over: 3}}", "'over' is no comparison"),
        ("forbid: {height_mm: {above: series}}", "compares with a number"),
        ("forbid: {height_mm: {above: '1 + 1'}}", "There is no fact '1 + 1'"),
        ("forbid: {corrosive: 1}", "true or false"),
        ("forbid: {any: 3}", "takes a list"),
        ("when: {seal: SS}, detail: '{nonsense}'", "There is no fact 'nonsense'"),
        ("fix: none", "needs when, require or forbid"),
    ],
)
def test_a_faulty_rule_is_named(test, complaint):
    text = f"- {{id: mine, severity: error, reason: Why., source: Ours, {test}}}"
    with pytest.raises(InputError) as caught:
        load_rules([read_bytes(text.encode(), "house.yaml")], {"profile_rail": OFFERING.kind.facts})
    assert str(caught.value).startswith("house.yaml: ")
    assert complaint in str(caught.value)
