"""The convert lab's panes: the rotation in 3D, its notations, and how its text was read."""

from quatlab.keys import Action, key_for
from quatlab.labs.apart import apart_view
from quatlab.labs.before import before_and_goal
from quatlab.labs.convert import boards, working
from quatlab.labs.convert.code import code
from quatlab.labs.convert.state import ConvertState, PaneName
from quatlab.labs.panes import PaneKind, code_pane, staged
from quatlab.notation.outcome import ReadError
from quatlab.rotation import Quaternion
from quatlab.scene import figures, text
from quatlab.scene.handles import Handle
from quatlab.scene.palette import Palette
from quatlab.scene.stage import Item, Scene, View
from quatlab.scene.text import Span, Text, bold
from quatlab.scene.transforms import ORIGIN


def scene(state: ConvertState, palette: Palette) -> Scene:
    return staged(PANES, state, palette, _headline(state, palette))


def _headline(state: ConvertState, palette: Palette) -> Text:
    """An assumption is owned up to here too, since the pane that explains it may have no room."""
    if state.finder:
        return (
            f"Which convention makes the angles {state.finder_angles[:40].strip()} this rotation?"
        )
    reading = state.reading
    if isinstance(reading, ReadError) and state.text.strip():
        return [bold("The text was not read,", palette.alert), " so the rotation is as it was."]
    if not isinstance(reading, ReadError) and reading.assumed and reading.rotation == state.q:
        return [bold("Please check:", palette.alert), " the text can be read in more than one way."]
    if state.has_working:
        return working.headline(state, palette)
    paste = key_for(Action.PASTE)
    return f"One rotation, in every notation.\nPaste one from any tool with {paste}, or drag it."


def _posed(state: ConvertState, q: Quaternion, palette: Palette) -> list[Item]:
    return figures.turned_model(state.model, q, state.view_degrees, palette)


def _turn(state: ConvertState, palette: Palette) -> View:
    axis, angle = state.q.to_axis_angle()
    items: list[Item] = [
        *_posed(state, state.q, palette),
        Handle("model", ORIGIN, figures.MODEL_SIZE * figures.MODEL_REACH),
    ]
    if angle > figures.NO_TURN:
        items.append(Handle("axis", axis * figures.AXIS_REACH))
    title = "After the turn" if angle > figures.NO_TURN else "No turn"
    view = View("turn", state.flat_onlooker(2.65, 2.15), items, bold(title))
    return before_and_goal(view, state, palette)


def _targets(state: ConvertState, palette: Palette) -> list[View]:
    """With no order stated, both readings are drawn, so that neither moves with the angles."""
    found, targets = state.conventions, state.targets
    matched = {one.read_as for one in found} if isinstance(found, tuple) else set()
    camera, views = state.flat_onlooker(2.25, 2.25), []
    for form, q in targets.items():
        title = bold(f"Read as {form}" if len(targets) > 1 else "The rotation to match")
        verdict = bold("matches", palette.q) if form in matched else Span("no match")
        views.append(View("target", camera, _posed(state, q, palette), [title, "  ", verdict]))
    return views or [View("target", camera, figures.world_axes(palette), bold("Nothing to match"))]


def _frames(state: ConvertState, palette: Palette) -> View:
    """The same three angles, read about the moving axes and about the fixed ones."""
    angles, moving, fixed = (
        state.q.to_euler(state.sequence),
        state.sequence.upper(),
        state.sequence.lower(),
    )
    poses = {
        f"moving {moving}": Quaternion.from_euler(moving, angles),
        f"fixed {fixed}": Quaternion.from_euler(fixed, angles),
    }
    title: Text = [
        bold(", ".join(text.angle(angle, 0) for angle in angles)),
        " about two kinds of axes",
    ]
    return apart_view(state, poses, title, palette)


PANES: dict[PaneName, PaneKind[ConvertState]] = {
    "turn": PaneKind("The turn", "The model, with the axis and the angle.", _turn),
    "notations": PaneKind("Notations", "The same rotation, written four ways.", boards.notations),
    "reading": PaneKind("How it was read", "What was made of the text.", boards.how_it_was_read),
    "euler": PaneKind("Both sets of angles", "Two sets give each rotation.", boards.euler_sets),
    "frames": PaneKind("Fixed or moving", "The same angles, about other axes.", _frames, wide=True),
    "targets": PaneKind("To match", "The rotation that the angles should make.", _targets),
    "matches": PaneKind("Matches", "The conventions that fit.", boards.matches),
    "axes": PaneKind(
        "Both sets of axes", "One pose, in the old axes and the new.", working.in_both_axes
    ),
    "result": PaneKind(
        "The result", "The rotation as read, and the result.", working.before_and_after
    ),
    "apart": PaneKind("Compared", "The turn from one to the other.", working.compared),
    "working": PaneKind("Working", "Each step, with its numbers.", working.board),
    "code": code_pane(code),
}
