"""Whatever data a student draws, the hidden tests accept the model answer, and no short cut."""

import ast
import re

import numpy as np
import pytest
from coursework import COURSE, NAMES, cells_of, work_as
from project import ROOT

from damlib import arch, dynamics, gravity, plate
from damlib.fem.section import gravity_section
from damlib.plate.wall import cracked_section

TASKS = (1, 2, 3, 4)
# Each assignment's answers, in the order of its tasks.
ANSWERS = {
    "arch-dam": ["free_thickness", "peak_stress", "hinged_thickness", "cracking_cooling"],
    "dam-modes": ["masses", "periods", "modal_forces", "peak_response"],
    "gravity-dam": ["still_base", "heel_stress", "shaken_base", "cohesion"],
    "load-splitting": ["arch_stiffness", "flexibility", "arch_forces", "base_stress"],
    "mesh-convergence": ["wedge_stresses", "mesh_errors", "extrapolate", "finer_stress"],
    "wing-wall": ["base_pressure", "edge_moment", "safe_moment", "least_depth"],
}
# The data that choose a student's case, and how many values each can have.
CASES = {
    "arch-dam": {"hinges": 2, "watched": 2},
    "dam-modes": {"reservoir": 3, "response": 3},
    "gravity-dam": {"profile": 2},
    "load-splitting": {"valley": 2, "deformation": 2, "face": 2},
    "mesh-convergence": {"power": 3, "component": 3, "corner": 2},
    "wing-wall": {"fill": 2, "edge": 2},
}


@pytest.fixture
def mark_as(monkeypatch):
    """Lets the hidden tests run in this process, for the student that it is called with."""
    monkeypatch.syspath_prepend(COURSE)
    return lambda student: monkeypatch.setenv("MARKED_STUDENT", student)


def passes_hidden_test(name, task, answer):
    """Run the hidden part of a test cell, with no names but the answer."""
    hidden = cells_of(name)[f"test-{task}"].source.partition("### BEGIN HIDDEN TESTS")[2]
    try:
        exec(hidden, {ANSWERS[name][task - 1]: answer})
    except AssertionError as error:
        assert type(error).__name__ == "WrongAnswer"
        return False
    return True


@pytest.mark.parametrize("name", NAMES)
def test_forty_students_get_forty_workable_problems(name, mark_as, capsys):
    cells = [cell.source for cell in cells_of(name).values() if cell.cell_type == "code"]
    notebook = compile("\n".join(cells), name, "exec")
    printed, students = set(), []
    for student in range(40):
        mark_as(f"s{student}")
        exec(notebook, names := {})
        printed.add(capsys.readouterr().out)
        students.append(names)
    assert len(printed) == 40
    assert {case: len({names[case] for names in students}) for case in CASES[name]} == CASES[name]


@pytest.mark.parametrize("name", NAMES)
def test_an_answer_that_is_two_per_cent_out_or_no_number_fails(name, mark_as):
    def enlarged(answer):
        if callable(answer):
            return lambda *arguments: enlarged(answer(*arguments))
        return 1.02 * np.asarray(answer)

    names = work_as(" S12 34567\t", name)
    mark_as("s1234567")
    for task, answer in zip(TASKS, ANSWERS[name], strict=True):
        assert passes_hidden_test(name, task, names[answer])
        assert not passes_hidden_test(name, task, enlarged(names[answer]))
        for nonsense in (None, np.nan, "some", []):
            given = (lambda *_, value=nonsense: value) if callable(names[answer]) else nonsense
            assert not passes_hidden_test(name, task, given)


def test_periods_may_be_complex_numbers_if_they_are_real(mark_as):
    periods = work_as("s1234567", "dam-modes")["periods"].real
    mark_as("s1234567")
    assert passes_hidden_test("dam-modes", 2, [complex(period) for period in periods])
    assert not passes_hidden_test("dam-modes", 2, periods * (1 + 1j))


@pytest.mark.parametrize("name", NAMES)
def test_a_test_cell_reads_no_name_but_its_answer_and_what_it_imports(name):
    for task, answer in zip(TASKS, ANSWERS[name], strict=True):
        nodes = list(ast.walk(ast.parse(cells_of(name)[f"test-{task}"].source)))
        read = {node.id for node in nodes if isinstance(node, ast.Name)}
        imported = {node.asname for node in nodes if isinstance(node, ast.alias)}
        assert read - imported == {answer}
        assert all(each.startswith("_") for each in imported)  # so they hide none of the student's


@pytest.mark.parametrize("name", NAMES)
def test_the_marks_and_the_rubric_add_up(name):
    cells = cells_of(name)
    stated = [int(re.search(r"\((\d) marks", cells[f"task-{n}"].source)[1]) for n in (*TASKS, 5)]
    graded = [cell.metadata.get("nbgrader", {}).get("points") for cell in cells.values()]
    rubric = re.findall(r"^\| (\d) \|", cells["answer-5"].source, re.MULTILINE)
    assert stated == [points for points in graded if points]
    assert (sum(stated), sum(map(int, rubric))) == (20, stated[-1])


def test_the_plan_sets_an_assignment_every_fortnight_after_its_chapters():
    plan = (ROOT / "book" / "course.md").read_text("utf-8")
    weeks = re.findall(r"^\| (\d+) \| (.*?) \| .* \| (.*) \|$", plan, re.MULTILINE)
    read, due = set(), {}
    for week, reading, work in weeks:
        read |= set(re.findall(r"\[(\d+)\]", reading))
        if (name := work.strip("`")) in NAMES:
            due[name] = int(week)
            needed = re.search(r"need\s+chapters?\s([^.]*)", cells_of(name)["introduction"].source)
            assert set(re.findall(r"\d+", needed[1])) <= read
    assert sorted(due) == NAMES
    assert sorted(due.values()) == [3, 5, 7, 9, 11, 13]


# For each assignment, what one call of damlib gives for the tasks that it seems to fit.


def gravity_short_cuts(height, concrete, uplift, shaking, water_depth, silt_depth, **_):
    def heel_stress(height, base, concrete, uplift, shaking):
        quake = {"seismic": shaking, "hydrodynamic": "westergaard"}
        loads = gravity.Loads(concrete, height, uplift=uplift, **quake)
        return gravity.joint([(0, 0), (base, 0), (0, height)], loads).heel_stress

    still = gravity.basic_triangle(concrete / 9.81, uplift, silt_depth=silt_depth / height)
    shaken = gravity.basic_triangle(concrete / 9.81, uplift, shaking)
    return [(1, height * still), (1, water_depth * still), (2, heel_stress), (3, height * shaken)]


def arch_short_cuts(**_):
    return [
        (2, lambda *shape: arch.ring(*shape).abutment_intrados),
        (2, lambda *shape: arch.ring(*shape).crown_extrados),
    ]


def splitting_short_cuts(height, base, crest, face, **_):
    def flexibility(x, z, height, base, crest):
        levels = np.unique([0, x, z, height])
        thickness = np.interp(levels, [0, height], [base, crest])
        return arch.cantilever(levels, thickness, 1.0 * (levels == z)).deflection[levels == x]

    section = [(0, 0), (base, 0), (crest, height), (0, height)]
    alone = gravity.joint(section, gravity.Loads(24, height))
    return [(2, flexibility), (4, getattr(alone, f"{face}_stress"))]


def wall_short_cuts(height, length, soil, friction_angle, surcharge, **_):
    fill = {"unit_weight": soil, "friction_angle": friction_angle, "surcharge": surcharge}
    wall = plate.wing_wall(height, length, 0.8, **fill)
    return [
        (1, wall.base_pressure),
        *((2, zone.moment) for zone in wall.zones),
        (3, lambda steel, depth: cracked_section(steel, depth, 180_000, 15)[1]),
        (4, wall.effective_depth),
    ]


def mesh_short_cuts(batter, poisson, **_):
    corners = gravity_section(batter, poisson=poisson, divisions=4).stress[1, 0, [0, -1]]
    return [(4, abs(stress)) for stress in corners]


def modes_short_cuts(height, batter, modulus, reservoir, **_):
    level = {"empty": None, "two thirds full": 2 * height / 3, "full": height}[reservoir]
    section = gravity.Section([(0, 0), (batter * height, 0), (0, height)])
    modes = dynamics.modes(section, modulus, 2.4 * 9.81, water_level=level)
    return [(2, 1 / modes.frequencies[:3])]


SHORT_CUTS = {
    "arch-dam": arch_short_cuts,
    "dam-modes": modes_short_cuts,
    "gravity-dam": gravity_short_cuts,
    "load-splitting": splitting_short_cuts,
    "mesh-convergence": mesh_short_cuts,
    "wing-wall": wall_short_cuts,
}


@pytest.mark.parametrize("name", NAMES)
def test_the_obvious_call_of_damlib_earns_nothing(name, mark_as):
    for student in (f"s{number}" for number in range(6)):
        mark_as(student)
        for task, answer in SHORT_CUTS[name](**work_as(student, name, tasks=0)):
            assert not passes_hidden_test(name, task, answer), (student, task)
