"""A question in front of everything else."""

from imgui_bundle import imgui

from quatlab.scene.text import bold
from quatlab.shell.state.session import Session
from quatlab.ui import text_layout, theme, widgets

_WIDTH = 560
_FLAGS = imgui.WindowFlags_.no_decoration | imgui.WindowFlags_.always_auto_resize
_FLAGS |= imgui.WindowFlags_.no_move | imgui.WindowFlags_.no_nav


def draw_prompt(session: Session) -> None:
    prompt, screen = session.prompt, imgui.get_io().display_size
    if prompt and not imgui.is_popup_open("prompt"):
        imgui.open_popup("prompt")
    imgui.set_next_window_pos((screen.x / 2, screen.y * 0.4), pivot=(0.5, 0.5))
    imgui.push_style_var(imgui.StyleVar_.window_padding, (24, 20))
    imgui.push_style_var(imgui.StyleVar_.window_border_size, 2)
    is_open = imgui.begin_popup_modal("prompt", None, _FLAGS)[0]
    imgui.pop_style_var(2)
    if not is_open:
        return
    if prompt:
        width = max(min(_WIDTH, screen.x - 60), 1)
        text_layout.lay_out(bold(prompt.title), theme.LARGE, width).place()
        text_layout.lay_out(prompt.text, theme.BODY, width).place()
        imgui.dummy((width, 8))
        for index, label in enumerate(prompt.choices):
            tip = "Key: Enter" if index == 0 else ""
            if widgets.button(f"{label}##prompt", tip, chosen=index == 0):
                session.answer(label)
            imgui.same_line()
        if widgets.button(f"{prompt.cancel_label}##prompt", "Key: Esc"):
            session.answer(None)
    else:
        imgui.close_current_popup()
    imgui.end_popup()
