"""Failures that the user can put right. Each message names the cause and the cure."""


class QuatlabError(Exception):
    exit_code = 1


class InputError(QuatlabError):
    """Something that the user typed, pasted or opened cannot be used."""

    exit_code = 2


def explain_import_error(error: Exception, platform: str) -> str:
    """Says how to fix a failed import. imgui-bundle and PyGLM need a DLL that Windows may lack."""
    if platform == "win32" and "DLL load failed" in str(error):
        return (
            f"{error}. Windows lacks the Microsoft Visual C++ Redistributable (x64). Install it "
            "from https://aka.ms/vs/17/release/vc_redist.x64.exe, and try again"
        )
    return f"a library did not load: {error}. Install Quatlab again, as its README says"
