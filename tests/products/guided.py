"""What guided configuration promises, for any kind of product or list of kinds."""

import copy
import itertools
import json

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from configurator import check, options, recommend, repaired, why
from configurator.application import load_draft
from configurator.catalog import default_catalog
from configurator.mechanics.axis import Axis
from configurator.operations.results import Ranked
from configurator.operations.search import Search
from tests.helpers import assert_same_results

few = settings(max_examples=settings.default.max_examples // 4)
fewer = settings(max_examples=settings.default.max_examples // 8)


def choosing(data, **choices):
    kept = {k: v for k, v in (data.get("choices", {}) | choices).items() if v is not None}
    return data | {"choices": kept}


def search(data):
    return Search(Axis(load_draft(data)), default_catalog())


def first(found, by):
    """The first result of a recommendation, without the work on its picks."""
    return next(Ranked(found, by).results(0, 1)[0])


def merge_patch(target, patch):
    """RFC 7386, as a program in any language would apply it."""
    if not isinstance(patch, dict):
        return patch
    merged = copy.deepcopy(target) if isinstance(target, dict) else {}
    for key, value in patch.items():
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = merge_patch(merged.get(key), value)
    return merged


def left_by(found, fields):
    """Configurations that pass the rules of these fields, and those that name none."""
    selections = [one.selection for one in found.kinds]
    cuts = [[cut for cut in one.cuts if cut.field in (None, *fields)] for one in selections]
    return sum(one.remaining(own)[1].sum() for one, own in zip(selections, cuts, strict=True))


class Guided:
    kind = None
    applications = None
    """A strategy for mappings, most of which have an answer."""

    def draw(self, draws):
        return draws.draw(self.applications) | {"kind": self.kind}

    def draft(self, draws):
        """An application, perhaps without its loads or its motion."""
        absent = draws.draw(st.sampled_from([(), (), ("masses", "forces"), ("motion",)]))
        return {key: value for key, value in self.draw(draws).items() if key not in absent}

    def with_any_choices(self, draws, data, count):
        """Whether or not they are available."""
        values = options(data).options
        for name in draws.draw(st.permutations(list(values)))[:count]:
            data = choosing(data, **{name: draws.draw(st.sampled_from(values[name])).value})
        return data

    def in_conflict(self, draws):
        data = self.with_any_choices(draws, self.draw(draws), draws.draw(st.integers(0, 3)))
        harder = {
            "life_km": st.sampled_from([1e6, 1e9, 1e13]),
            "static_safety": st.sampled_from([10, 300, 1e4]),
            "max_height_mm": st.integers(5, 40),
        }
        asked = data.get("requirements", {}) | draws.draw(
            st.fixed_dictionaries({}, optional=harder)
        )
        data |= {"requirements": asked}
        if search(data).total:
            data["requirements"] |= {"max_width_mm": 1}
        return data

    @few
    @given(st.data())
    def test_following_available_values_ends_in_a_code_that_passes(self, draws):
        data = self.draft(draws)
        state = options(data)
        assume(state.total)
        for _ in range(2):  # a variable may be asked only once the kind is settled
            for name in draws.draw(st.permutations(list(state.options))):
                if name in state.options:
                    value = draws.draw(
                        st.sampled_from([v for v in state.options[name] if v.available])
                    )
                    data = choosing(data, **{name: value.value})
                    if value.count != state.total or not (value.forced or value.chosen):
                        state = options(data)  # or else the next one holds this choice too
                    assert state.total == value.count > 0
            total, state = state.total, options(data)
            assert state.total == total
            if not state.next_question:
                break
        assert state.next_question is None
        if not state.missing:
            assert [state.order_code] == [r.order_code for r in recommend(data).results]
        assert check(state.order_code, None if state.missing else data).valid

    @few
    @given(st.data())
    def test_every_figure_of_a_value_is_that_of_choosing_it(self, draws):
        """So no blocked value could have been completed."""
        data = self.with_any_choices(draws, self.draft(draws), draws.draw(st.integers(0, 2)))
        state = options(data)
        json.dumps(state.model_dump(), allow_nan=False)
        every = [(name, value) for name, values in state.options.items() for value in values]
        assert all(bool(value.reasons) != value.available for _, value in every)
        every = [(name, value) for name, value in every if value.value != "RSR"]  # see test_makers
        for name, value in (every[draws.draw(st.integers(0, len(every) - 1))] for _ in range(8)):
            chosen = choosing(data, **{name: value.value})
            found = search(chosen)
            assert found.total == value.count
            if not value.available:
                others = [one for one in data.get("choices", {}) if one != name]
                freeing = {one for one in others if search(choosing(chosen, **{one: None})).total}
                if name == "rail_length_mm" and "profile_rail" in self.kind:  # see the manual
                    assert set(value.freed_by) <= freeing
                else:
                    assert set(value.freed_by) == freeing
            elif not state.missing:
                cheapest, longest = (first(found, by) for by in ("cost", "life"))
                assert value.least_cost == cheapest.cost
                assert value.best_life_km == pytest.approx(longest.sizing.life_km)

    @few
    @given(st.data())
    def test_a_conflict_is_a_smallest_one_and_its_repairs_work(self, draws):
        data = self.in_conflict(draws)
        conflict, found = recommend(data).conflict, search(data)
        fields = [obstacle.field for obstacle in conflict.obstacles]
        assert fields
        assert not left_by(found, fields)
        every = {cut.field for one in found.kinds for cut in one.selection.cuts} - {None}
        assert all(left_by(found, some) for some in itertools.combinations(every, len(fields) - 1))
        for obstacle in conflict.obstacles:
            assert "not known" not in obstacle.message
        for repair in conflict.repairs:
            changed = merge_patch(data, repair.patch)
            answer = recommend(changed, limit=3)
            assert answer.total == repair.total > 0
            assert search(repaired(data, repair)).total == repair.total
            if "static_safety" in repair.patch.get("requirements", {}):
                for result in answer.results:
                    assert "static-safety-below-maker" not in {f.rule for f in result.findings}
                unasked = merge_patch(changed, {"requirements": {"static_safety": None}})
                assert search(unasked).total >= repair.total

    @fewer
    @given(st.data())
    def test_the_codes_that_a_failed_check_offers_pass(self, draws):
        data = self.draw(draws)
        results = recommend(data, limit=3).results
        assume(results and results[0].sizing.static_safety)
        harder = {"static_safety": min(1.2 * results[0].sizing.static_safety + 2, 1e9)}
        data |= {"requirements": data.get("requirements", {}) | harder}
        verdict = check(results[0].order_code, data)
        assert not verdict.valid
        assert bool(verdict.suggestions) == bool(recommend(data, limit=1).total)
        assert all(check(code, data).valid for code in verdict.suggestions)

    @fewer
    @given(st.data())
    def test_why_gives_a_result_its_place(self, draws):
        data = self.draw(draws)
        results = recommend(data).results
        assume(results)
        result = draws.draw(st.sampled_from(results))
        assert_same_results([why(result.order_code, data).result], [result])
