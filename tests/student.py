"""A student at work in a chapter that has run. None of the author's checks is on."""

import ast
import json
import re
from pathlib import Path

from nbformat.v4 import output_from_msg

from damlib._marking import KEYS

SLIDERS = Path(__file__).with_name("sliders.py")
# Our own names start with an underscore, so that they survive this.
REUSE_EVERY_NAME = """globals().update({
    name: 40 for name in [*globals(), "sum", "max"] if not name.startswith(("_", "exercise_"))
})"""


def tags(cell):
    return cell.metadata.get("tags", [])


def shown(outputs):
    """What a reader sees. A widget has a new id each time, and its still stands for it."""
    seen = []
    for output in outputs:
        assert output.get("name") != "stderr" and output["output_type"] != "error", output
        if "text" not in output:
            seen.append({kind: v for kind, v in output["data"].items() if "widget" not in kind})
        elif seen and isinstance(seen[-1], str):
            seen[-1] += output["text"]
        else:
            seen.append(output["text"])
    return seen


def runner(client):
    """A function that runs a source in the client's kernel, and returns what it shows."""

    def run(source):
        outputs = []

        def keep(message):
            if message["msg_type"] in ("stream", "display_data", "execute_result", "error"):
                outputs.append(output_from_msg(message))

        client.execute_interactive(source, output_hook=keep, timeout=600)
        return shown(outputs)

    return run


def answers_in_own_symbols(run, stored):
    """Leave each exercise's answer in `_answers`: its solution's code, pasted into a cell."""
    run("_answers = {}")
    for number, exercise in stored.items():
        (code,) = re.findall(r"```python\n(.*)\n```", exercise["solution"], re.S)
        run(f"exec({code!r}, _pasted := dict(globals()))\n_answers[{number}] = _pasted['answer']")
        kind = exercise["key"]["kind"]
        if "trials" in kind:
            # The function may call on the chapter's names, so its results are taken beforehand.
            results = f"{{tuple(t): _answers[{number}](*t) for t in {kind['trials']}}}"
            run(f"_answers[{number}] = lambda *trial, results={results}: results[trial]")
        variables = kind.get("variables", [])
        if names := {old: v["name"] for v in variables for old in [v["name"], *v["other_names"]]}:
            own = f"{{s: sp.Symbol({names}[s.name]) for s in _answers[{number}].free_symbols}}"
            run(f"_answers[{number}] = _answers[{number}].xreplace({own})")


def do_the_exercises(run, path, cells, first):
    """Reuse every name of the chapter, and carry a value from each exercise to the next."""
    stored = json.loads((KEYS / f"{path.stem}.json").read_text("utf-8"))
    answers = [cell for cell in cells if "answer" in tags(cell)]
    solutions = [cell for cell in cells if "solution" in tags(cell)]
    answers_in_own_symbols(run, stored)
    run(f"import runpy\n_explorers = runpy.run_path({str(SLIDERS)!r})['explorers']()")
    run("_chapters_names = dict(globals())\nmy_total = 0")

    for number, (answer, solution) in enumerate(zip(answers, solutions, strict=True), start=1):
        run("globals().update(_chapters_names)\n_so_far = my_total")
        assert "Put your" in run(f"{answer.source}\n{REUSE_EVERY_NAME}\nmy_total = _so_far + 1")[0]
        assert run("print(my_total, np, sum)") == [f"{number} 40 40\n"]
        run(f"mine = _answers[{number}]")
        assert run(f"exercise_{number}.check(mine)") == ["Correct.\n"]
        assert run(solution.source) == first[solution.id]

    run("_among_mine = [explorer.survey() for explorer in _explorers]")
    run("globals().update(_chapters_names)\ndel sum, max")
    assert run("print(_among_mine == [explorer.survey() for explorer in _explorers])") == ["True\n"]


def run_backwards(run, cells, first):
    """Each cell meets whatever the later ones have left behind."""
    for cell in reversed(cells):
        assert run(cell.source) == first[cell.id], cell.source


def nine_tenths(source):
    values = {s.targets[0].id: ast.literal_eval(s.value) for s in ast.parse(source).body}
    return "\n".join(
        f"{name} = {round(0.9 * value) if isinstance(value, int) and value >= 8 else 0.9 * value}"
        for name, value in values.items()
    )


def change_the_parameters(run, cells, first):
    (start,) = (index for index, cell in enumerate(cells) if "parameters" in tags(cell))
    run(nine_tenths(cells[start].source))
    followed = [cell for cell in cells[start + 1 :] if run(cell.source) != first[cell.id]]
    assert followed
    assert [cell.source for cell in followed if "solution" in tags(cell)] == []
