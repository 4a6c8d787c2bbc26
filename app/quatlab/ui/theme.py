"""Fonts, spacing and colours, as imgui wants them."""

from functools import lru_cache

from imgui_bundle import ImVec2, ImVec4, imgui, implot

from quatlab.resources import resource
from quatlab.scene.palette import Colour, Palette, faded, mixed
from quatlab.ui import widget_memory

# imgui measures a font from ascender to descender: 20 here is a 16.7 px font elsewhere.
BODY = 20
LARGE = 25
TITLE = 31
PADDING = 14
CLEAR = (0.0, 0.0, 0.0, 0.0)


def load_fonts() -> None:
    atlas = imgui.get_io().fonts
    fallback = imgui.ImFontConfig()
    fallback.merge_mode = True
    files = {style: f"Lato-{style}" for style in ("Regular", "Bold", "Italic")}
    for style, file in (files | {"Code": "DejaVuSansMono"}).items():
        path = resource("assets", "fonts", f"{file}.ttf")
        widget_memory.current().fonts[style] = atlas.add_font_from_file_ttf(str(path), BODY)
        atlas.add_font_from_file_ttf(str(path.with_name("DejaVuSans.ttf")), BODY, fallback)


def font(bold: bool = False, italic: bool = False, code: bool = False) -> imgui.ImFont:
    return widget_memory.current().fonts[
        "Code" if code else "Bold" if bold else "Italic" if italic else "Regular"
    ]


def palette() -> Palette:
    return widget_memory.current().palette


def density() -> float:
    """Real pixels to each imgui pixel. Letter spacing varies a little with it."""
    return widget_memory.current().density


def font_size(size: float) -> float:
    """A font size adjusted so that large text grows more slowly than the text scale."""
    scale = widget_memory.current().text_scale
    return max(round(size / scale**0.5, 1) if scale > 1 else size, BODY)


@lru_cache(maxsize=256)
def packed(colour: Colour) -> int:
    return imgui.color_convert_float4_to_u32(ImVec4(*colour))


def apply(colours: Palette, scale: float, text_scale: float) -> None:
    memory = widget_memory.current()
    memory.palette, memory.density, memory.text_scale = colours, scale, text_scale
    _style_widgets(colours)
    _style_plots(colours)


def _style_widgets(colours: Palette) -> None:
    style = imgui.get_style()
    style.font_size_base = BODY
    style.window_padding = ImVec2(PADDING, 10)
    style.window_min_size = ImVec2(1, 1)
    style.frame_padding = ImVec2(8, 4)
    style.item_spacing = ImVec2(6, 6)
    style.window_border_size = 0
    style.frame_rounding = style.popup_rounding = style.grab_rounding = 5
    style.scrollbar_size = 11
    style.hover_delay_short = 0.3
    hovered = mixed(colours.control, colours.line, 0.6)
    roles = {
        colours.text: "text input_text_cursor check_mark",
        colours.muted: "text_disabled scrollbar_grab_hovered scrollbar_grab_active",
        colours.panel: "window_bg popup_bg",
        colours.control: "frame_bg button header checkbox_selected_bg",
        hovered: "frame_bg_hovered frame_bg_active button_hovered header_hovered",
        colours.line: "button_active header_active border separator scrollbar_grab",
        faded(colours.axes[2], 0.4): "text_selected_bg",
        faded(colours.background, 0.7): "modal_window_dim_bg",
        CLEAR: "child_bg scrollbar_bg slider_grab slider_grab_active nav_cursor",
    }
    for colour, names in roles.items():
        for name in names.split():
            style.set_color_(imgui.Col_[name].value, ImVec4(*colour))


def _style_plots(colours: Palette) -> None:
    style = implot.get_style()
    style.plot_padding = ImVec2(4, 6)
    style.plot_min_size = ImVec2(1, 1)
    style.label_padding = ImVec2(5, 2)
    style.minor_alpha = 0
    for name, colour in {
        "frame_bg": CLEAR,
        "plot_bg": CLEAR,
        "plot_border": colours.line,
        "axis_text": colours.muted,
        "axis_grid": faded(colours.line, 0.7),
    }.items():
        style.set_color_(implot.Col_[name].value, ImVec4(*colour))
