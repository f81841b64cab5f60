"""nbgrader itself releases the assignments and marks them."""

import csv
import os
import re
import shutil
import sys
import tomllib
from pathlib import Path

import nbformat
import project
import pytest

pytestmark = pytest.mark.xdist_group("nbgrader")

COURSE = project.ROOT / "assignments"
NAMES = sorted(folder.name for folder in (COURSE / "source").iterdir())
FULL_MARKS = 16  # of 20: the teacher marks the last task


@pytest.fixture(scope="module")
def nbgrader(repository, tmp_path_factory):
    """A teacher's folder. nbgrader gets its own environment, as it would add to our JupyterLab."""
    folder = tmp_path_factory.mktemp("marking")
    metadata = tomllib.loads((project.ROOT / "pyproject.toml").read_text("utf-8"))
    python = project.Installation(folder / "env", repository).python
    extra = metadata["project"]["optional-dependencies"]["marking"]
    project.run(sys.executable, "-m", "pip", "--python", python, "install", *extra)
    activated = os.environ | {"PATH": f"{Path(python).parent}{os.pathsep}{os.environ['PATH']}"}
    course = shutil.copytree(COURSE, folder / "course")

    def nbgrader(*arguments):
        project.run(python, "-m", "nbgrader", *arguments, cwd=course, env=activated)
        return course

    return nbgrader


def hand_in(course, student, name, answers):
    """The released notebook, with its answer cells filled from `answers`, by cell id."""
    notebook = nbformat.read(course / "release" / name / f"{name}.ipynb", 4)
    for cell in notebook.cells:
        cell.source = answers.get(cell.metadata.get("nbgrader", {}).get("grade_id"), cell.source)
    folder = course / "submitted" / student / name
    folder.mkdir(parents=True)
    nbformat.write(notebook, folder / f"{name}.ipynb")


def model_answers(name):
    cells = nbformat.read(COURSE / "source" / name / f"{name}.ipynb", 4).cells
    graded = (cell for cell in cells if cell.metadata.get("nbgrader", {}).get("solution"))
    return {cell.metadata.nbgrader.grade_id: cell.source for cell in graded}


def marks(nbgrader, name):
    nbgrader("autograde", name)
    with (nbgrader("export") / "grades.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["assignment"] == name]
    return {row["student_id"]: float(row["score"]) for row in rows}


@pytest.mark.parametrize("name", NAMES)
def test_the_release_hides_the_answers_and_the_model_answers_get_full_marks(nbgrader, name):
    course = nbgrader("generate_assignment", name)
    released = (course / "release" / name / f"{name}.ipynb").read_text("utf-8")
    assert not re.search("BEGIN|assert_allclose|marks need|earn the marks", released)
    hand_in(course, "right", name, model_answers(name))
    assert marks(nbgrader, name)["right"] == FULL_MARKS


def test_wrong_blank_and_copied_work_lose_marks(nbgrader):
    name = "gravity-dam"
    course, right = nbgrader("generate_assignment", name, "--force"), model_answers(name)
    no_water_inertia = right["answer-2"].replace("1.4 * shaking", "0")
    hand_in(course, "wrong", name, right | {"answer-2": no_water_inertia})
    hand_in(course, "blank", name, {})

    data = nbformat.read(course / "release" / name / f"{name}.ipynb", 4).cells[2].source
    exec(f"{data}\n{right['answer-1']}", friend := {"student_id": "friend"})
    copied = {"answer-1": f"still_base = {friend['still_base']}"}
    for student in ("friend", "copier"):
        hand_in(course, student, name, copied)

    given = marks(nbgrader, name)
    assert [given[student] for student in ("wrong", "blank", "friend", "copier")] == [7, 0, 3, 0]
