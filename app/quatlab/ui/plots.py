"""Draws a scene's plots with ImPlot."""

import numpy as np
from imgui_bundle import ImVec4, imgui, implot

from quatlab.scene.elements import Plot, Series
from quatlab.scene.palette import faded
from quatlab.scene.text import FIGURE_SPACE, Span, fixed
from quatlab.ui import text_layout, theme, widgets

# A marker for each curve, so that colour is never the only way to tell them apart.
_MARKERS = {
    "●": implot.Marker_.circle,
    "■": implot.Marker_.square,
    "▲": implot.Marker_.up,
    "◆": implot.Marker_.diamond,
    "▼": implot.Marker_.down,
    "◀": implot.Marker_.left,
    "▶": implot.Marker_.right,
}


def plot(data: Plot, width: float, height: float, corner: float) -> float | None:
    """Draws a plot, and returns where its cursor has been dragged to, if it has.

    `corner` is the width left free at the top right.
    """
    left, top = imgui.get_cursor_screen_pos()
    legend: list[str | Span] = [
        Span(f"{symbol} {series.name} ".replace(" ", "\u00a0") + " ", series.colour)
        for symbol, series in zip(_MARKERS, data.series, strict=False)
    ]
    header = (
        text_layout.lay_out(data.title, theme.BODY, width - corner),
        text_layout.lay_out(legend, theme.BODY, width),
    )
    header[0].draw(left, top)
    if header[0].width + header[1].width + 16 <= width - corner:
        header[1].draw(left + width - corner - header[1].width, top)
        used = header[0].height
    else:
        header[1].draw(left, top + header[0].height + 2)
        used = header[0].height + header[1].height + 2
    imgui.set_cursor_screen_pos((left, top + used))

    dragged = None
    if implot.begin_plot("##plot", (width, max(height - used, 1)), implot.Flags_.canvas_only):
        try:
            dragged = _draw_contents(data)
        finally:
            implot.end_plot()
        if data.cursor is not None:
            widgets.tooltip("Drag across the plot to move the cursor.")
    return dragged


def _draw_contents(data: Plot) -> float | None:
    palette = theme.palette()
    flags = (
        implot.AxisFlags_.lock | implot.AxisFlags_.no_highlight | implot.AxisFlags_.no_tick_marks
    )
    implot.setup_axes("", "", flags, flags)
    implot.setup_axes_limits(*data.x_range, *data.y_range, implot.Cond_.always)
    ticks = np.linspace(*data.x_range, 5).tolist()
    names = [f"{tick:g}" for tick in ticks]
    names[-1] += FIGURE_SPACE * len(names[-1])  # keeps the last one inside the plot's width
    names[1], names[3] = f"{data.x_name} →", ""  # a row for the name alone would cost height
    implot.setup_axis_ticks(implot.ImAxis_.x1, ticks, names, False)
    levels = _round_ticks(*data.y_range)
    decimals = 0 if all(level.is_integer() for level in levels) else 2
    implot.setup_axis_ticks(implot.ImAxis_.y1, levels, [fixed(y, decimals) for y in levels], False)
    if data.marks:
        style = implot.Spec(line_color=ImVec4(*faded(palette.muted, 0.7)))
        implot.plot_inf_lines("##marks", np.array(data.marks, float), style)
    for index, (marker, series) in enumerate(zip(_MARKERS.values(), data.series, strict=False)):
        # Each is thinner than the one under it, so that curves which coincide both show.
        width = 2.5 + 3 * (1 - index / max(len(data.series) - 1, 1)) if data.series[1:] else 3.5
        _draw_series(series, marker, index / len(data.series), width)
    if data.cursor is None:
        return None
    style = implot.Spec(line_color=ImVec4(*palette.text), line_weight=2)
    implot.plot_inf_lines("##cursor", np.array([data.cursor], float), style)
    if imgui.is_item_active():
        return float(np.clip(implot.get_plot_mouse_pos().x, *data.x_range))
    return None


def _draw_series(series: Series, marker: implot.Marker_, stagger: float, width: float) -> None:
    colour = ImVec4(*series.colour)
    xs, ys = np.ascontiguousarray(series.xs, float), np.ascontiguousarray(series.ys, float)
    implot.plot_line(series.name, xs, ys, implot.Spec(line_color=colour, line_weight=width))
    at = xs[0] + (xs[-1] - xs[0]) * (np.arange(3) + 0.15 + 0.8 * stagger) / 3
    style = implot.Spec(marker=marker, marker_size=6, marker_fill_color=colour, line_color=colour)
    implot.plot_scatter(f"##{series.name}", at, np.interp(at, xs, ys), style)


def _round_ticks(low: float, high: float) -> list[float]:
    """Two to five round numbers in a range."""
    rough = (high - low) / 4
    decade = 10 ** np.floor(np.log10(rough))
    step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
    return (np.arange(np.ceil(low / step), np.floor(high / step) + 1) * step).tolist()
