"""Which monitor a window is on. In a lecture that is the projector, and seldom the primary one."""

from typing import Any

from quatlab.shell.desktop.glfw_loader import glfw

Area = tuple[int, ...]  # x, y, width and height


def area_of(window: Any) -> Area:
    return *glfw.get_window_pos(window), *glfw.get_window_size(window)


def screens() -> list[Area]:
    return [(*glfw.get_monitor_pos(m), *glfw.get_video_mode(m).size) for m in glfw.get_monitors()]


def work_areas() -> list[Area]:
    """The screens, less their task bars."""
    return [tuple(glfw.get_monitor_workarea(monitor)) for monitor in glfw.get_monitors()]


def under(window: Any) -> Any:
    """The monitor that holds most of the window, or None if all have been unplugged."""
    monitors = glfw.get_monitors()
    return monitors[most_overlapped(area_of(window), screens())] if monitors else None


def most_overlapped(window: Area, monitors: list[Area]) -> int:
    """Which monitor holds most of the window."""

    def overlap(monitor: Area, axis: int) -> int:
        end = min(window[axis] + window[axis + 2], monitor[axis] + monitor[axis + 2])
        return max(end - max(window[axis], monitor[axis]), 0)

    areas = [overlap(monitor, 0) * overlap(monitor, 1) for monitor in monitors]
    return areas.index(max(areas))


def is_one_screen(monitors: list[Area]) -> bool:
    """Whether all monitors show one screen, as when a projector mirrors the laptop."""
    return len({monitor[:2] for monitor in monitors}) <= 1


def on_screen(window: Area, frame: tuple[int, ...], monitors: list[Area]) -> Area:
    """Moves and shrinks a window to fit. `frame` is its border: left, top, right, bottom."""
    if not monitors:
        return window
    x, y, width, height = monitors[most_overlapped(window, monitors)]
    left, top, right, bottom = frame
    size = (
        min(window[2], max(width - left - right, 1)),
        min(window[3], max(height - top - bottom, 1)),
    )
    return (
        max(min(window[0], x + width - right - size[0]), x + left),
        max(min(window[1], y + height - bottom - size[1]), y + top),
        *size,
    )


def keep_on_screen(window: Any) -> None:
    """Shrinks a window that would not fit, as on a 1024×768 projector."""
    area = area_of(window)
    fitted = on_screen(area, glfw.get_window_frame_size(window), work_areas())
    if fitted[2:] != area[2:]:
        glfw.set_window_size(window, *fitted[2:])
        glfw.set_window_pos(window, *fitted[:2])


def fastest_refresh_rate() -> int:
    return max([60, *(glfw.get_video_mode(m).refresh_rate for m in glfw.get_monitors())])
