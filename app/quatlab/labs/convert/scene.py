"""The convert lab's panes: the rotation in 3D, its notations, and how its text was read."""

from quatlab.keys import Action, key_for
from quatlab.labs.common.context import Context
from quatlab.labs.common.panes import PaneKind, build_scene, code_pane
from quatlab.labs.common.reference_ghosts import view_with_ghost
from quatlab.labs.convert import number_boards, operation_panes
from quatlab.labs.convert.code import code
from quatlab.labs.convert.controller import ConvertHandle
from quatlab.labs.convert.model import PaneName
from quatlab.labs.convert.moving_and_fixed_axes import frames_view
from quatlab.labs.convert.state import ConvertState
from quatlab.notation.results import ReadError
from quatlab.scene import figures
from quatlab.scene.elements import Item, Scene, View
from quatlab.scene.handles import Handle
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN


def scene(state: ConvertState, context: Context) -> Scene:
    shown = build_scene(PANES, state, context, _headline(state, context))
    if "frames" in state.shown_panes and not state.view.panes:
        # Its six poses can be read only in the main picture's place.
        others = [pane for pane in shown.panes if pane.name != "turn"]
        shown.panes = sorted(others, key=lambda pane: pane.name != "frames")
    return shown


def _headline(state: ConvertState, context: Context) -> Text:
    """The headline. It warns of an assumption too, since that pane may have no room."""
    model, palette = state.model, context.palette
    if model.finder:
        angles = model.finder_angles[:40].strip()
        return f"Which convention makes the angles {angles} this rotation?"
    reading = model.reading
    if isinstance(reading, ReadError) and model.text.strip():
        return [bold("The text was not read,", palette.alert), " so the rotation is as it was."]
    if not isinstance(reading, ReadError) and reading.assumed and reading.rotation == model.q:
        return [bold("Please check:", palette.alert), " the text can be read in more than one way."]
    if model.has_operations:
        return operation_panes.headline(model, context)
    if "frames" in state.shown_panes:
        return "Moving axes are carried along by each turn. Fixed axes stay where they are."
    paste = key_for(Action.PASTE)
    return f"One rotation, in every notation.\nPaste one from any tool with {paste}, or drag it."


def _turn(state: ConvertState, context: Context) -> View:
    axis, angle = state.model.q.to_axis_angle()
    items: list[Item] = [
        *figures.turned_mesh(state.view.mesh, state.model.q, state.view.degrees, context.palette),
        Handle(ConvertHandle.MESH, ORIGIN, figures.LARGE_MESH_SIZE * figures.MESH_RADIUS),
    ]
    if angle > figures.NO_TURN:
        items.append(Handle(ConvertHandle.AXIS, axis * figures.AXIS_REACH))
    title = "After the turn" if angle > figures.NO_TURN else "No turn"
    return view_with_ghost("turn", items, state, context, bold(title))


def _targets(state: ConvertState, context: Context) -> list[View]:
    """A view for each reading of the finder's rotation, so that none moves with the angles."""
    found, targets, palette = state.model.conventions, state.model.targets, context.palette
    matched = {one.read_as for one in found} if isinstance(found, tuple) else set()
    views = []
    for form, q in targets.items():
        title = bold(f"Read as {form}" if len(targets) > 1 else "The rotation to match")
        verdict = bold("matches") if form in matched else Span("no match", palette.muted)
        views.append(operation_panes.pose_view("target", state, q, [title, "  ", verdict], context))
    camera = state.view.orthographic(2.25, 2.25)
    return views or [View("target", camera, figures.world_axes(palette), bold("Nothing to match"))]


PANES: dict[PaneName, PaneKind[ConvertState]] = {
    "turn": PaneKind("The turn", "The model, with the axis and the angle.", _turn),
    "notations": PaneKind(
        "Notations", "The same rotation, written four ways.", number_boards.notations
    ),
    "reading": PaneKind(
        "How it was read", "What was made of the text.", number_boards.how_it_was_read
    ),
    "euler": PaneKind(
        "Both sets of angles", "Two sets give each rotation.", number_boards.euler_sets
    ),
    "frames": PaneKind("Fixed or moving", "The same angles, about other axes.", frames_view),
    "targets": PaneKind("To match", "The rotation that the angles should make.", _targets),
    "matches": PaneKind("Matches", "The conventions that fit.", number_boards.matches),
    "axes": PaneKind(
        "Both sets of axes", "One pose, in the old axes and the new.", operation_panes.in_both_axes
    ),
    "result": PaneKind(
        "The result", "The rotation as read, and the result.", operation_panes.before_and_after
    ),
    "apart": PaneKind("Compared", "The turn from one to the other.", operation_panes.compared),
    "working": PaneKind("Working", "Each step, with its numbers.", operation_panes.board),
    "code": code_pane(code),
}
