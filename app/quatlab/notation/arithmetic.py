"""Parses and evaluates the arithmetic that people type, without ever running it as code."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

MAX_TOKENS, MAX_DEPTH = 80, 12
NUMBER = r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+|f-?\d+)?"

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    name: getattr(math, name)
    for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "radians", "degrees")
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: a / b if isinstance(b, float) else a * b.inverse(),
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: lambda a: a,
}
_SPELLINGS = {  # as libraries have them, after any Math. or std::
    r"(?:M_PI_2|FRAC_PI_2|HALF_PI|half_pi|PiOver2)": "(π/2)",
    r"(?:M_PI_4|FRAC_PI_4|QUARTER_PI|quarter_pi|PiOver4)": "(π/4)",
    r"FRAC_PI_3": "(π/3)",
    r"(?:TAU|TWO_PI|(?<=\.)tau)": "(2*π)",
    r"(?:M_|UE_|EIGEN_|CV_)?PI|[Pp]i": "π",
    r"(?:M_)?SQRT1_2|FRAC_1_SQRT_2": "sqrt(0.5)",
    r"(?:M_)?SQRT_?2": "sqrt(2)",
    r"(?i:deg2rad|deg(?:rees)?_?to_?rad(?:ians)?|(?:to_?)?radians|d2r|(?<=\.)rad)(?=\()": "radians",
    r"(?i:rad2deg|rad_?to_?deg|to_?degrees|RadiansToDegrees|degrees)(?=\()": "degrees",
    r"(?i:deg2rad|deg_to_rad)": "(π/180)",
    r"(?i:rad2deg|rad_to_deg)": "(180/π)",
    **{rf"(?i:{name}f?)(?= ?\()": name for name in ("sqrt", "sin", "cos", "tan")},
    **{rf"(?i:a(?:rc)?{name}f?)(?=\()": f"a{name}" for name in ("sin", "cos", "tan")},
}
_MAY_BE_SPELT = re.compile(r"pi|tau|d2r|sqrt|rad|deg|sin|cos|tan", re.IGNORECASE)
_NAME = re.compile(
    r"(?<![A-Za-z_.])(?<!::)(?<![a-z]/(?=pi\b))(?:[A-Za-z]\w{0,15}(?:\.|::)|\.){0,3}"
    r"([A-Za-z]\w{1,20})(?:<\w+>\(\))?(?![\w@])"
)
_TOKEN = re.compile(
    rf"""(?P<space>[ \t]*)(?:
      (?P<operand>(?>{NUMBER})(?:[fFdDL]\b)?|π)
    | (?P<opening>(?:{"|".join(_FUNCTIONS)})?\ ?\()
    | (?P<closing>\)) | (?P<product>\*\*|[*/^]) | (?P<sum>[-+]) | (?P<deg>deg(?:rees?)?\b)
    )""",
    re.VERBOSE,
)
_NON_ADDITIVE = re.compile(r"[π*/^]|[a-z]{3} ?\(")
_NEED_AN_OPERAND = ("closing", "deg", "product")  # tokens that must follow an operand
_ADDITIVE = re.compile(r"[\d)] [-+] |[\d)]\+")
_BEGINS_A_TERM = re.compile(r" ?\*? ?(?:[ijkIJK]m?\b|\()")  # of a quaternion, as in 1/2 + 1/2 i


class Expression(NamedTuple):
    end: int  # where the arithmetic stops in the text
    value: float
    unit: str = ""  # that its π, or a call to radians(), suggests
    error: str = ""
    assumption: str = ""


def normalise_maths_names(text: str) -> str:
    """Normalises maths names: Math.PI becomes π, np.deg2rad radians, √2 sqrt(2), and so on."""

    def respelt(match: re.Match[str]) -> str:
        spellings = _SPELLINGS.items() if _MAY_BE_SPELT.search(match[1]) else ()
        for pattern, plain in spellings:
            same = re.compile(pattern).match(match.string, match.start(1))
            if same and same.end() == match.end(1):
                return plain
        return match[0]

    text = re.sub(r"\$\{([^{}]{1,200})\}", r"(\1)", text)  # xacro's
    text = re.sub(rf"(?<![\w.])((?>{NUMBER}))\.?to_radians\(\)", r"radians(\1)", text)
    text = re.sub(rf"\b(sin|cos) ((?>{NUMBER})(?: +deg)?)", r"\1(\2)", text)
    text = re.sub(rf"√ ?({NUMBER}|π)", r"sqrt(\1)", text).replace("√", "sqrt")
    return _NAME.sub(respelt, text)


def parse_expression(text: str, start: int) -> Expression | None:
    """Parses and evaluates the expression at `start`. None if there is none, or just a number."""
    source, end = _longest_expression(text, start)
    if source is None:
        rest = re.compile(r"[^,;\n]*").match(text, start)
        message = f"its arithmetic is over {MAX_TOKENS} signs long, or {MAX_DEPTH} brackets deep"
        return Expression(rest.end() if rest else end, math.nan, error=message)
    written = text[start:end].strip()
    if not source or not (_NON_ADDITIVE.search(written) or _is_a_sum(text, start, end)):
        return None
    tree = ast.parse(source, mode="eval").body
    try:
        assumption = _infer_degrees(tree)
        value = evaluate(tree, {"π": math.pi})
    except (ArithmeticError, ValueError) as error:
        cause = "divides by zero" if isinstance(error, ZeroDivisionError) else "has no real value"
        return Expression(end, math.nan, error=f"{written[:60]} {cause}")
    unit = {1: "radians", -1: "degrees"}.get(_power_of_pi(tree), "")
    return Expression(end, value, unit, assumption=assumption)


def _longest_expression(text: str, start: int) -> tuple[str | None, int]:
    """Scans an expression, and returns its Python source (None if past the limits) and its end."""
    source, depth, at, wants_operand = "", 0, start, True
    complete = before_sum = "", start
    for _ in range(MAX_TOKENS):
        if not (match := _TOKEN.match(text, at)):
            break
        kind, token = match.lastgroup, match[0].strip()
        if kind in ("operand", "opening") and not wants_operand:
            # 2π and 2sqrt(2) are products, but 0 π is two numbers.
            if match["space"] or token[0] in "0123456789.":
                break
            source += "*"
        elif kind == "sum" and not (wants_operand or depth):
            if bool(match["space"]) != text.startswith(" ", match.end()):
                break  # 1 -2 is two numbers
            before_sum = complete
        elif (kind in ("closing", "deg") and not depth) or (
            kind in _NEED_AN_OPERAND and wants_operand
        ):
            break
        depth += (kind == "opening") - (kind == "closing")
        if depth > MAX_DEPTH:
            break
        source += _to_python(kind, token)
        at, wants_operand = match.end(), kind in ("opening", "product", "sum")
        if not (depth or wants_operand):
            complete = source, at
    else:
        depth = MAX_DEPTH + 1
    scanned = text[start : at + 40]
    if depth > MAX_DEPTH and (_NON_ADDITIVE.search(scanned) or _ADDITIVE.search(scanned)):
        return None, at
    return before_sum if before_sum[0] and _BEGINS_A_TERM.match(text, complete[1]) else complete


def _to_python(kind: str | None, token: str) -> str:
    if kind == "operand" and token != "π":
        return repr(min(to_float(token.rstrip("fFdDL")), 1e308))
    return "*π/180.0" if kind == "deg" else token.replace("^", "**")


def _is_a_sum(text: str, start: int, end: int) -> bool:
    """Whether the span is a sum that stands alone, as 90 + 45 may. 0.2-0.4 is two numbers."""
    begins = re.search(r"(?:^|[(\[,=])\s*$", text[max(start - 20, 0) : start])
    ends = re.compile(r"\s*(?:[,)\]]|deg|rad|about)").match(text, end)
    return bool(_ADDITIVE.search(text, start, end) and (text[start] == "(" or (begins and ends)))


def evaluate(node: ast.expr, names: Mapping[str, Any]) -> Any:
    match node:
        case ast.Constant(float() as value):
            return value
        case ast.Name(name):
            return names[name]
        case ast.UnaryOp(sign, operand):
            return _OPERATORS[type(sign)](evaluate(operand, names))
        case ast.BinOp(left, operation, right):
            return _OPERATORS[type(operation)](evaluate(left, names), evaluate(right, names))
        case ast.Call(ast.Name(name), [argument]):
            return _FUNCTIONS[name](evaluate(argument, names))
    raise ValueError("it is not arithmetic")


def _infer_degrees(tree: ast.expr) -> str:
    """Rewrites calls such as cos(45) to take degrees, and returns that assumption, if any."""
    assumption = ""
    for call in [node for node in ast.walk(tree) if isinstance(node, ast.Call)]:
        is_bare = ast.unparse(call.func) in ("sin", "cos", "tan") and not _power_of_pi(call.args[0])
        if is_bare and abs(angle := evaluate(call.args[0], {"π": math.pi})) > math.tau:
            call.args[0] = ast.Constant(math.radians(angle))
            assumption = f"The {angle:g} in {ast.unparse(call.func)}() was taken to be in degrees."
    return assumption


def _power_of_pi(node: ast.expr) -> int:
    """The power of π in an expression: 1 for 30·π/180 (radians), −1 for 0.5·180/π (degrees)."""
    match node:
        case ast.Name() | ast.Call(ast.Name("radians" | "asin" | "acos" | "atan")):
            return 1
        case ast.Call(ast.Name("degrees")):
            return -1
        case ast.UnaryOp(_, operand):
            return _power_of_pi(operand)
        case ast.BinOp(left, ast.Mult() | ast.Div() as operation, right):
            a, b = _power_of_pi(left), _power_of_pi(right)
            total = a + b if isinstance(operation, ast.Mult) else a - b
            return -1 if a and not total else total  # π/2 · 180/π has been turned into degrees
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return _power_of_pi(left) or _power_of_pi(right)
    return 0


def to_float(number: str) -> float:
    """Parses a number, whose exponent may be written with Fortran's D or Julia's f."""
    return float(re.sub(r"(?<=[\d.])[dDf]", "e", number).replace(" ", ""))
