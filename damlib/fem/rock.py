"""The elastic rock round half an arch dam: a straight valley, level with the crest."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from damlib._validate import Array
from damlib.arch.dam import ArchDam
from damlib.fem.dissection import Dissection, Index
from damlib.fem.elasticity import Block

# Stands for E_C/E_R = 0 where only a part of the rock is rigid.
_RIGID = 1e-7
MAX_ROCK_BRICKS = 6000


def _graded(first: float, reach: float, bricks: int) -> Array:
    """Places of the nodes of bricks that grow in a constant ratio from `first`, up to `reach`."""
    powers = np.arange(bricks)
    first = min(first, reach / bricks / 2)
    ratio = brentq(lambda q: first * (q**powers).sum() - reach, 1, reach / first)
    edges = np.r_[0, np.cumsum(first * ratio**powers)]
    # Displacement dies away with distance, which a middle node drawn inwards follows better.
    middles = np.arange(2 * bricks + 1) // 2 + 0.37 * (np.arange(2 * bricks + 1) % 2)
    return np.interp(middles, np.arange(bricks + 1), edges)


def rock_block(contact: Array, mesh: tuple[int, int], reach: float) -> Block:
    """Bricks [along the contact, downstream, into the rock] under `contact[along, across, xyz]`.

    The contact is drawn straight upstream and downstream, and that surface outwards.
    """
    width, _, height = contact.max(axis=(0, 1))
    thickness = np.linalg.norm(contact[:, 0] - contact[:, -1], axis=-1)
    first, far = thickness.mean() / 12, reach * max(width, height)
    beyond = np.outer(_graded(first, far, mesh[0])[1:], (0, 1, 0))
    valley = np.hstack([contact[:, :1] - beyond[::-1], contact, contact[:, -1:] + beyond])

    x, _, z = contact.mean(axis=1).T
    outward = np.c_[x / width, 0 * x, z / height - 1]
    outward /= np.linalg.norm(outward, axis=-1, keepdims=True)
    # An arch of nearly 180° thrusts downstream, so the bricks under it must lean that way.
    sine = np.max((contact[:, 0, 0] - contact[:, -1, 0]) / thickness)
    outward[:, 1] = sine**8 / 2
    points = valley[:, :, None] + outward[:, None, None] * _graded(first, far, mesh[1])[:, None]
    tangents = np.stack(np.gradient(points, axis=(0, 1, 2)), axis=-1)[1::2, 1::2, 1::2]
    if np.any(np.linalg.det(tangents) > 0):
        raise ValueError("rock=True cannot mesh this valley: its banks overhang too far")
    return Block(points)


def with_rock(block: Block, mesh: tuple[int, int], reach: float) -> tuple[Block, Index, Index]:
    """The rock under a dam's `block`, and the numbers of the nodes of each, shared where they meet.

    A number is the node's place among the points of the dam followed by those of the rock.
    """
    nodes = np.arange(block.points.size // 3).reshape(block.points.shape[:3])
    floor = 2 * block.bricks[1]
    if block.points[0, -1, 0, 0] < 1e-6 * block.points[..., 0].max():  # A V has no floor.
        nodes[0], floor = nodes[0, 0], 0
    contact = np.r_[nodes[0, :floor], nodes[:, -1]]
    rock = rock_block(block.points.reshape(-1, 3)[contact], mesh, reach)
    rock_nodes = nodes.size + np.arange(rock.points.size // 3).reshape(rock.points.shape[:3])
    rock_nodes[:, 2 * mesh[0] : -2 * mesh[0], 0] = contact
    return rock, nodes, rock_nodes


def rock_supports(nodes: Index, rock_nodes: Index) -> NDArray[np.bool_]:
    """[node, xyz]: the rock's far faces are held fast, and the plane of symmetry in x."""
    held = np.zeros((nodes.size + rock_nodes.size, 3), dtype=bool)
    held[nodes[:, 0], 0] = held[rock_nodes[0], 0] = True
    held[rock_nodes[:, [0, -1]]] = held[rock_nodes[:, :, -1]] = True
    return held


def solve_on_rock(
    dam: ArchDam, block: Block, load: Array, poisson: float, mesh: tuple[int, int], reach: float
) -> Array:
    """The displacements of `block`, the dam's mesh, with E_C = 1."""
    rock, nodes, rock_nodes = with_rock(block, mesh, reach)
    held = rock_supports(nodes, rock_nodes)
    unknowns = np.where(held, -1, np.arange(held.size).reshape(-1, 3))
    bricks = np.r_[nodes.ravel()[block.nodes], rock_nodes.ravel()[rock.nodes]]
    # Each slice of the rock has the modulus of the level at which it meets the dam.
    ratio = np.maximum(dam.at(rock.points[1::2, 0, 0, 2]).modulus_ratio, _RIGID)
    stiffness = np.concatenate([block.brick_stiffness(poisson), rock.brick_stiffness(poisson)])
    stiffness[len(block.nodes) :] /= ratio[rock.places[:, 0], None, None]
    # The dam stands far off in the lattice, so that the first cut parts it from the rock.
    places = np.r_[block.places + len(bricks), rock.places]
    forces = np.zeros(held.shape)
    np.add.at(forces, nodes, load)
    factors = Dissection(stiffness, unknowns[bricks].reshape(-1, 81), places)
    displacements = factors.solve(forces.ravel()).reshape(-1, 3)
    return (displacements * ~held)[nodes]
