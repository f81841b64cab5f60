"""A deflected arch dam that the reader can turn: in a kernel, on the site, or as a still."""

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import CenteredNorm, to_rgb

from damlib._validate import Array
from damlib.display import _live
from damlib.display._panels import PALETTE, SHADES, colour_scale
from damlib.display.figures import COLOURS, figure, png
from damlib.fem import ArchSolid

# The largest movement is drawn as so many hundredths of the dam's height.
_MOVEMENT, _MOST_MOVEMENT = 10, 25
# Nodes a side; more would take the page past 1 MB.
_MOST_NODES = 45


def _skin(faces: Array, mirror: Array | float = 1) -> Array:
    """Wrap [level, station, face, ...] of half a dam round the whole, face after face."""
    kept = (np.linspace(0, n - 1, min(n, _MOST_NODES)).round().astype(int) for n in faces.shape[:2])
    faces = faces[np.ix_(*kept)]
    half = np.concatenate([faces[:, :, 0], faces[::-1, :, -1]])
    return np.concatenate([mirror * half[:, :0:-1], half], axis=1)


def _scene(solid: ArchSolid) -> dict[str, Array]:
    """The skin, its movement and the rock as [row, column, xyz] over h, about their middle."""
    mirror = np.array([-1, 1, 1])
    rest = _skin(solid.points, mirror) / solid.height[-1]
    movement = _skin(solid.displacement, mirror) / np.linalg.norm(solid.displacement, axis=-1).max()
    levels = len(rest) // 2
    upstream, downstream = (
        np.concatenate([face[:0:-1, 0], face[0], face[1:, -1]])
        for face in (rest[:levels], rest[: levels - 1 : -1])
    )
    across = (downstream - upstream) / np.linalg.norm(downstream - upstream, axis=1, keepdims=True)
    rock = np.array([upstream - 0.07 * across, downstream + 0.07 * across])
    farthest = rest + _MOST_MOVEMENT / 100 * movement
    extremes = np.vstack([shape.reshape(-1, 3) for shape in (rest, farthest, rock)])
    middle = (extremes.min(axis=0) + extremes.max(axis=0)) / 2
    x, y, z = abs(extremes - middle).T
    reach = np.array([x, y, z, np.hypot(x, y)]).max(axis=1)
    return {"rest": rest - middle, "movement": movement, "rock": rock - middle, "reach": reach}


def _still(scene: dict[str, Array], name: str, values: Array) -> str:
    fig, ax = figure(height=3.4, subplot_kw={"projection": "3d", "computed_zorder": False})
    colours = ScalarMappable(CenteredNorm(halfrange=abs(values).max()), SHADES)
    every = {"rstride": 1, "cstride": 1, "shade": False, "clip_on": False}
    ax.plot_surface(*scene["rock"].T, color=COLOURS["rock"], antialiased=False, **every)
    moved = scene["rest"] + _MOVEMENT / 100 * scene["movement"]
    ax.plot_surface(*moved.T, facecolors=colours.to_rgba(values.T), **every)
    x, y, z = scene["reach"][:3] + 0.01
    ax.set(xlim=(-x, x), ylim=(-y, y), zlim=(-z, z))
    ax.set_box_aspect((x, y, z), zoom=1.6)
    ax.view_init(28, 82)
    ax.set_axis_off()
    fig.colorbar(colours, ax=ax, label=name, location="bottom", shrink=0.5, pad=0)
    return png(fig)


def _page(scene: dict[str, Array], fields: dict[str, Array]) -> str:
    shares = [(1 + values / abs(values).max()) / 2 for values in fields.values()]
    data = {name: values.round(4).tolist() for name, values in scene.items()} | {
        "fields": (np.array(shares) * (len(PALETTE) - 1)).round().astype(int).tolist(),
        "shades": PALETTE,
        "rockColour": [round(255 * part) for part in to_rgb(COLOURS["rock"])],
    }
    options = "".join(f"<option>{name}</option>" for name in fields)
    keys = "".join(f"<span>{colour_scale(abs(values).max())}</span>" for values in fields.values())
    sliders = (
        _live.slider("movement", "Movement drawn (% of height)", 0, _MOST_MOVEMENT, _MOVEMENT)
        + _live.slider("turn", "Turn (° from downstream)", -180, 180, 20, 2)
        + _live.slider("tilt", "Tilt (° above level)", -30, 90, 28, 2)
    )
    return (
        '<div class="dam-sliders"><label><span>Colour</span>'
        f'<select autocomplete="off">{options}</select></label>{sliders}</div>'
        '<canvas class="dam-solid" width="840" height="640"></canvas>'
        f'<div class="dam-legend">{keys}</div>{_live.embed(data)}'
    )


def turn(solid: ArchSolid, caption: str, alt: str) -> None:
    """Display the whole of a solved dam, deflected and coloured by stress, to be turned by hand."""
    fields = {
        "Hoop stress, compression +": _skin(solid.hoop),
        "Vertical stress, compression +": _skin(solid.vertical),
        "Radial deflection": _skin(solid.deflection[..., None]),
    }
    scene = _scene(solid)
    still = _still(scene, *next(iter(fields.items())))
    _live.present("solid", _page(scene, fields), still, alt, caption, alt)
