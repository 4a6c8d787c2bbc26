"""The panes for an inverse, a product, a change of axes and a comparison."""

from quatlab.labs.common.context import Context
from quatlab.labs.common.difference_view import difference_view
from quatlab.labs.convert.model import ConvertModel
from quatlab.labs.convert.number_boards import sentence
from quatlab.labs.convert.state import ConvertState
from quatlab.notation.invert_multiply_compare import compare
from quatlab.notation.results import ReadError, Reading
from quatlab.rotation import Quaternion, axes_matrix, change_axes
from quatlab.rotation.axes import is_left_handed, letters_of
from quatlab.rotation.solutions import shortest_axis_angle
from quatlab.scene import figures, text
from quatlab.scene.camera import orthographic_camera, screen_axes
from quatlab.scene.elements import Board, Item, Label, Solid, View
from quatlab.scene.fills import ground
from quatlab.scene.mesh_library import aeroplane
from quatlab.scene.palette import Palette
from quatlab.scene.strokes import arrow
from quatlab.scene.text import Block, Grid, Span, Text, bold
from quatlab.scene.transforms import ORIGIN, model_matrix

_SIZE = 0.8
_PICTURE_AXES = "LUF"  # the aeroplane's nose is its +Z, and its fin its +Y
_DIRECTIONS = {"R": "right", "L": "left", "U": "up", "D": "down", "F": "forward", "B": "back"}
_COMPASS = {"E": "east", "W": "west", "N": "north", "S": "south"}
_FROM_BEHIND, _HIGHER = 140, 16  # degrees from the usual view, so that right is on the right
_MIN_SHOWN = 0.05  # degrees; less would read as 0.0°


def in_words(axes: str) -> list[str]:
    letters = axes.upper() if set(axes.upper()) <= {*_COMPASS, "U", "D"} else letters_of(axes)
    return [f"{a} {(_DIRECTIONS | _COMPASS)[way]}" for a, way in zip("XYZ", letters, strict=True)]


def headline(model: ConvertModel, context: Context) -> Text:
    palette = context.palette
    others = model.others.values()
    if any(isinstance(other, ReadError) for other in others):
        return [bold("The second text was not read,", palette.alert), " so it is not used."]
    if any(isinstance(other, Reading) and other.assumed for other in others):
        return [bold("Please check:", palette.alert), " the second text can be read in other ways."]
    if model.mirror:
        return [bold("That would be a mirror,", palette.alert), " so the axes are not changed."]
    if other := model.other("compare"):
        apart = text.angle(model.result.angle_to(other), 1)
        return ["The two rotations are ", bold(apart, palette.angle), " apart."]
    if model.world_axes or model.body_axes:
        return "The aeroplane has not moved. Only the axes, and so the numbers, are different."
    return f"The rotation that was read, and {_name_of_result(model)}."


def _name_of_result(model: ConvertModel) -> str:
    if not model.other("times"):
        return "its inverse"
    return "its inverse times the second" if model.inverse else "its product with the second"


def pose_view(name: str, state: ConvertState, q: Quaternion, title: Text, context: Context) -> View:
    """One rotation of several, with its axis and angle, and the world's axes in a corner."""
    view, palette = state.view, context.palette
    items = [
        *figures.turned_mesh(view.mesh, q, view.degrees, palette),
        *figures.corner_axes(palette, view.degrees, 2.35 / view.zoom),
    ]
    return View(name, view.orthographic(2.45, 2.45), items, title)


def before_and_after(state: ConvertState, context: Context) -> list[View]:
    model = state.model
    poses = {"As read": model.q, "The second": model.other("times"), "Result": model.result}
    return [pose_view("result", state, q, bold(name), context) for name, q in poses.items() if q]


def compared(state: ConvertState, context: Context) -> View:
    model = state.model
    other = model.other("compare")
    if not other:
        return pose_view("apart", state, model.result, bold("Nothing to compare"), context)
    poses = {"this one": model.result, "the other": other}
    return difference_view(state, poses, bold("The turn between them"), context)


def in_both_axes(state: ConvertState, context: Context) -> list[View]:
    """The pose in the old axes and the new.

    If only the world's or only the body's change, the other is drawn in that one's old axes.
    """
    model = state.model
    world, body = model.changes
    known = (world or body or ("opengl", ""))[0]
    worlds, bodies = world or (known, known), body or (known, known)
    if is_left_handed(worlds[0]) != is_left_handed(bodies[0]):
        why = "A rotation cannot take a body of one hand into a world of the other."
        return [View("axes", state.view.orthographic(1, 1), [], bold("Not drawn"), why)]
    sides = [(model.in_old_axes, worlds[0], bodies[0]), (model.result, worlds[1], bodies[1])]
    return [_in_axes(state, *side, context) for side in sides[: 1 if model.mirror else 2]]


def _in_axes(state: ConvertState, q: Quaternion, world: str, body: str, context: Context) -> View:
    """One side of `in_both_axes`, posed from its own numbers so that a wrong change would show."""
    view, palette = state.view, context.palette
    pose = change_axes(q, (world, _PICTURE_AXES), (body, _PICTURE_AXES))
    view_degrees = view.degrees[0] + _FROM_BEHIND, min(view.degrees[1] + _HIGHER, 90)
    foot = -2.5 * screen_axes(view_degrees)[1]
    items: list[Item] = [Solid(aeroplane(unpainted=True), model_matrix(pose, ORIGIN, _SIZE))]
    world_tips = axes_matrix(world, _PICTURE_AXES).T
    body_tips = pose.rotate(axes_matrix(body, _PICTURE_AXES).T)
    for index, (colour, words) in enumerate(zip(palette.axes, in_words(world), strict=True)):
        tip, own = foot + 1.05 * world_tips[index], 1.65 * body_tips[index]
        items += [arrow(foot, tip, colour, 6, head=0.24), Label(bold(words, colour), tip, foot)]
        name = Span(f"its {'XYZ'[index]}", colour)
        items += [arrow(ORIGIN, own, colour, 3.5, head=0.18), Label(name, own)]
    world_name = Label(Span("the world", palette.muted), foot * 1.3, foot)
    items += [ground(palette, foot, 1.25), world_name]
    title = bold(_title(world) if world == body else f"{_title(world)}, body {_title(body)}")
    hand = "left-handed" if is_left_handed(world) else "right-handed"
    numbers = [
        bold(f"{letter}\u00a0{text.fixed(value, 2)}   ", colour)
        for letter, value, colour in zip("xyzw", q.xyzw, (*palette.axes, None), strict=True)
    ]
    centre = tuple((0.36 * foot).tolist())
    camera = orthographic_camera(2.3 / view.zoom, 2.9 / view.zoom, centre, view_degrees)
    axis, angle = shortest_axis_angle(q)
    about = ", ".join(f"{round(value, 2):zg}" for value in axis.tolist()).replace("-", "−")
    turned: list[str | Span] = ["Turned ", Span(text.angle(angle, 0), palette.angle)]
    if angle > figures.NO_TURN:
        turned += [" about ", Span(f"({about})", palette.axis)]
    caption = [*turned, "\n", bold("q", palette.q), ":   ", *numbers]
    return View("axes", camera, items, [title, f"  {hand}"], caption)


def _title(axes: str) -> str:
    names = {"opengl": "OpenGL", "opencv": "OpenCV", "three.js": "three.js"}
    return names.get(axes.lower(), axes.upper() if len(axes) == 3 else axes.capitalize())


def board(state: ConvertState, context: Context) -> Board:
    model, palette = state.model, context.palette

    def numbers(q: Quaternion) -> Grid:
        return Grid([["", *text.vector_cells(q.xyzw, palette)]])

    blocks: list[Block] = [
        bold("As read"),
        Grid([["", *text.component_header(palette)], *numbers(model.q).rows]),
    ]
    if isinstance(first := model.reading, ReadError) or first.rotation == model.q:
        blocks.append(_reading_note(first, palette))
    for step in model.steps:
        blocks += [step.description, numbers(step.result)]
    if model.mirror:
        blocks.append(Span(sentence(model.mirror), palette.alert))
    for name, other in model.others.items():
        title = bold("The second" if name == "times" else "The other")
        blocks += [title, _reading_note(other, palette)]
    if other_q := model.other("compare"):
        found = compare(model.result, other_q)
        axis = ", ".join(text.fixed(value, 2).strip() for value in found.turn.to_axis_angle()[0])
        blocks.append(numbers(other_q))
        if found.degrees >= _MIN_SHOWN:
            angle = Span(f"{found.degrees:.1f}°", palette.angle)
            about = Span(f"({axis})", palette.axis)
            blocks.append([angle, " about ", about, " takes this one to the other."])
        blocks += [bold(relation) for relation in found.relations.values()]
    return Board(blocks)


def _reading_note(reading: Reading | ReadError, palette: Palette) -> Text:
    if isinstance(reading, ReadError):
        return Span(f"Not read. {sentence(reading)}", palette.alert)
    return Span(reading.notes[0], palette.alert if reading.assumed else palette.muted)
