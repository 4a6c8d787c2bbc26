"""The table of tools: how each one writes a rotation, and how to write one for it.

formats.py says what the fields mean. Where two entries match the same numbers the earlier wins,
so those that are only likely come after those that are sure.
"""

import re
from collections.abc import Callable

from quatlab.notation.candidate import is_unit
from quatlab.notation.tool_format import Format, Resolver, Tool, call, labelled, near, tool_key

_CAPITALS = r"(?<![A-Z])([XYZ]{3})\b"


def _order(default: str, case: Callable[[str], str] = str, pattern: str = _CAPITALS) -> Resolver:
    """Makes a resolver for the sequence in or after a call. `case` gives it SciPy's letter case."""
    return lambda context, skeleton: case([*re.findall(pattern, context), default][0])


def _degrees_if(pattern: str) -> Resolver:
    return lambda context, skeleton: "degrees" if re.search(pattern, context) else "radians"


def _mujoco_sequence(context: str, skeleton: str) -> str:
    """Reads MuJoCo's eulerseq, swapping its case: there, lower case is about the moving axes."""
    return [*re.findall(r"""eulerseq ?= ?["'](\w+)""", skeleton), "xyz"][0].swapcase()


def _mujoco_unit(context: str, skeleton: str) -> str:
    if match := re.search(r"""\bangle ?= ?["'](radian|degree)""", skeleton):
        return f"{match[1]}s"
    return 'degrees?That is the default, but the file may have <compiler angle="radian">.'


def _axes(template: str, names: str) -> dict[str, tuple[int, ...]]:
    """Maps names to the unit vectors +X, +Y, +Z, −X, −Y and −Z, in that order."""
    vectors = (1, 0, 0), (0, 1, 0), (0, 0, 1), (-1, 0, 0), (0, -1, 0), (0, 0, -1)
    return dict(zip(map(template.format, names.split()), vectors, strict=False))


_SCIPY_UNIT = _degrees_if(r"degrees ?= ?True|, ?True\b")
_SDF_UNIT = _degrees_if("degrees ?= ?.(?:true|#)")
_QUOTED = _order("", pattern=r"""["'](\w{1,3})["']""")
_ROS_AXES = _order("sxyz", lambda s: s[1:].upper() if s[0] == "r" else s[1:], r"\b[sr][xyz]{3}\b")
_XYZ, _BY_AXIS, _BY_RPY = "x y z", "x:x y:y z:z", "roll:x pitch:y yaw:z"
_THREE_AXES = r"\(\(#, ?#, ?#\),\s*\(#, ?#, ?#\),\s*\(#, ?#, ?#\)"
_ROTATOR = "-y z -x"  # pitch, yaw and roll. Only yaw turns the way that its quaternions do
_NOT_A_QUATERNION = "SceneKit prints quaternions under this name too, but this is not of length 1."
_NESTED = r"(?<![\w(])[(\[] ?(?:[(\[] ?(?:#,? ?){3,4}[)\]],? ?){3,4}[)\]]"  # on one line
_PUBLISHER = r"static_transform_publisher[^#]{0,200}(?=#)"
_XYZW, _WXYZ = "{x}, {y}, {z}, {w}", "{w}, {x}, {y}, {z}"

# fmt: off
_TABLE = (
    Tool("SciPy", "from_ as_", prints=f"Rotation.from_quat([{_XYZW}])  # x, y, z, w", formats=(
        Format("Rotation.from_quat([0.8, 0, 0.6, 0], scalar_first=True)",
               call(r"from_quat\(", 4) + r"(?=\W+scalar_first ?= ?True)", "wxyz"),
        Format("Rotation.from_quat([0, 0.6, 0, 0.8])",
               call(r"\b(?:Rotation|R)\.from_quat\(", 4), "xyzw", bare=True),
        Format("Rotation.from_euler('zyx', [30, 20, 10], degrees=True)",
               call(r"""from_euler\((?:seq=)?["'][xyzXYZ]{1,3}["'],\s*(?:angles=)?""", 3, 2, 1),
               _QUOTED, unit=_SCIPY_UNIT),
        Format("r.as_euler('xyz') -> [0.1, 0.2, 0.3]",
               call(r"""as_euler\(["'][xyzXYZ]{3}["'][^#]{0,200}(?=#)""", 3), _QUOTED,
               unit=_SCIPY_UNIT),
        Format("Rotation.from_rotvec([0, 0, 1.2])",
               call(r"from_rotvec\(", 3), "rotvec", unit=_SCIPY_UNIT),
        Format("r.as_quat() -> [0, 0.6, 0, 0.8]", near("from_quat|as_quat", 4), "xyzw", sure=False),
    )),
    Tool("Unity", "quat euler .rotate", rpy="zxy",
         prints="new Quaternion({x}f, {y}f, {z}f, {w}f)  // x, y, z, w",
         axes=_axes(r"Vector3\.{}", "right up forward left down back"), unit="degrees", formats=(
        Format("Quaternion.Euler(10f, 20f, 30f)",
               call(r"(?:Quaternion\.Euler|ransform\.Rotate)\(|\b(?:localE|e)ulerAngles ?= ?(?=\()",
                    3), "YXZ", _XYZ, bare=True),
        Format("Quaternion.AngleAxis(30, new Vector3(0, 1, 0))",
               call(r"Quaternion\.AngleAxis\(", 4), "axis-angle", "a x y z"),
        Format("quaternion.EulerZXY(0.1f, 0.2f, 0.3f)",
               call(r"quaternion\.Euler[XYZ]*\(", 3), _order("ZXY", str.lower), _XYZ, "radians"),
        Format("m_LocalEulerAnglesHint: {x: 10, y: 20, z: 30}",
               labelled("x|y|z", r"(?:m_LocalEulerAnglesHint|Quaternion\.Euler)"), "YXZ", _BY_AXIS),
        Format("eulerAngles: (10.0, 20.0, 30.0)",
               call(r"\b(?:localE|e)ulerAngles\b", 3), "YXZ", _XYZ, sure=False),
        Format("new Quaternion(0f, 0.6f, 0f, 0.8f)",
               near(r"\bnew (?!THREE)\w*Quat", 4), "xyzw", sure=False, bare=True),
    )),
    Tool("Unreal", "rotator fquat fmatrix p=# r( pitch #| #]", unit="degrees",
         prints=f"FQuat({_XYZW})  // x, y, z, w",
         axes=_axes("FVector::{}Vector", "Forward Right Up Backward Left Down"), formats=(
        Format("FRotator(20, 65, -10)",
               call(r"\bFRotator(?: \w+)? ?[({]", 3), "ZYX", _ROTATOR, bare=True),
        Format("FQuat(FVector(0, 0, 1), 0.5)",
               r"\bFQuat(?: \w+)? ?\(\(#, ?#, ?#\)+, ?#\)", "axis-angle", unit="radians"),
        Format("FQuat(0, 0.6, 0, 0.8)", call(r"\bFQuat(?: \w+)? ?[({]", 4), "xyzw", bare=True),
        Format("P=20.0 Y=65.0 R=-10.0",
               r"\bP=#,? Y=#,? R=#|" + labelled("P|Y|R", r"\bR\(", 1), "ZYX", "p:-y y:z r:-x"),
        Format("(Pitch=20.0,Yaw=65.0,Roll=-10.0)",
               r"\(Pitch=#, ?Yaw=#, ?Roll=#\)|Rotation: Pitch # Yaw # Roll #|"
               + labelled("(?i:pitch|yaw|roll)", "Rotator", 1), "ZYX", "pitch:-y yaw:z roll:-x"),
        Format("unreal.Rotator(-10, 20, 65)",
               call(r"unreal\.Rotator\(|MakeFromEuler\(", 3), "ZYX", "-x -y z"),
        Format("1.0,2.0,3.0|20.0,65.0,-10.0|1.0,1.0,1.0",
               r"#,#,#\|#,#,#\|#,#,#", "ZYX", f"_ _ _ {_ROTATOR} _ _ _"),
        Format("[0 1 0 0] [-1 0 0 0] [0 0 1 0] [0 0 0 1]",
               r"(?<!\[)(?:\[# # # #\] ?){4}|" + near("FMatrix", 16), "columns", sure=False,
               bare=True),
    )),
    Tool("Godot", "basis transform quat rotation_", prints=f"Quaternion({_XYZW})  # x, y, z, w",
         axes=_axes(r"Vector3\.{}", "RIGHT UP BACK LEFT DOWN FORWARD"), rpy="zxy", formats=(
        Format("Basis(Vector3(0, 1, 0), Vector3(-1, 0, 0), Vector3(0, 0, 1))",
               rf"\b(?:Basis|Transform(?:3D)?){_THREE_AXES}", "columns"),
        Format("Transform3D(0, -1, 0, 1, 0, 0, 0, 0, 1, 5, 6, 7)",
               call(r"\bTransform3D\( ?(?=#)", 12), "rows", "m " * 9 + "_ _ _", bare=True),
        Format("Basis(0, -1, 0, 1, 0, 0, 0, 0, 1)",
               call(r"\bBasis\( ?(?=#)", 9), "rows", bare=True),
        Format("Basis.from_euler(Vector3(0.1, 0.2, 0.3))",
               call(r"\b(?:Basis|Quaternion)\.from_euler\((?=\()", 3), _order("YXZ"), _XYZ,
               bare=True),
        Format("Basis(Vector3(0, 1, 0), 0.5)", r"\bBasis\(\(#, ?#, ?#\), ?#\)", "axis-angle"),
        Format("Quaternion(Vector3(0, 1, 0), 0.5)",
               r"\bQuat(?:ernion)?\(\(#, ?#, ?#\), ?#\)", "axis-angle", unit="printed", sure=False,
               fits=lambda numbers: is_unit(numbers[:3], 0.01) and not is_unit(numbers, 1e-3)),
        Format("rotation_degrees = Vector3(10, 20, 30)",
               call(r"\brotation_degrees\b", 3), "YXZ", _XYZ, "degrees", sure=False),
        Format("Quat(0, 0.6, 0, 0.8)",
               near(r"\bQuat ?\(|/rotation = Quaternion\(", 4), "xyzw", sure=False, bare=True),
    )),
    Tool("three.js", "three euler _order ' \" .set setfrom elements float", rpy="zxy",
         prints=f"new THREE.Quaternion({_XYZW})  // x, y, z, w", formats=(
        Format("new THREE.Euler(0.1, 0.2, 0.3, 'YXZ')",
               call(r"(?:THREE\.|new )Euler\(", 3), _order("XYZ"), _XYZ, bare=True),
        Format("new THREE.Quaternion(0, 0.6, 0, 0.8)",
               call(r"THREE\.Quaternion\(", 4), "xyzw", bare=True),
        Format("Euler { _x: 0.1, _y: 0.2, _z: 0.3, _order: 'YXZ' }",
               labelled("_x|_y|_z") + r"(?=\W+_order)", _order(""), _BY_AXIS),
        Format("[0.1, 0.2, 0.3, 'YXZ']",
               r"""\[ ?#, ?#, ?#(?=, ?["'][XYZ]{3}["'] ?\])""", _order(""), _XYZ),
        Format("q.setFromAxisAngle(new THREE.Vector3(0, 1, 0), 0.5)",
               call(r"setFromAxisAngle\(", 4), "axis-angle"),
        Format("mesh.rotation.set(0.1, 0.2, 0.3)",
               call(r"\.rotation\.set\(", 3), _order("XYZ"), _XYZ, sure=False),
        Format("mesh.quaternion.set(0, 0.6, 0, 0.8)",
               near(r"\.quaternion\.set\(|THREE", 4), "xyzw", sure=False),
        Format("new THREE.Matrix3().set(0, -1, 0, 1, 0, 0, 0, 0, 1)",
               call(r"THREE\.Matrix[34]\((?:\)\s*\.set\()?", 16, 9), "rows"),
        Format("m.set(0, -1, 0, 1, 0, 0, 0, 0, 1)",
               call(r"\.set\(|new Matrix[34]\(", 16, 9), "rows", needs_hint=True),
        Format("elements: [0, 1, 0, -1, 0, 0, 0, 0, 1]",
               near(r"elements|fromArray|Float(?:32|64)Array", 16, 9), "columns", sure=False,
               bare=True),
    )),
    Tool("Blender", "euler quaternion axis_angle",
         prints=f"mathutils.Quaternion(({_WXYZ}))  # w, x, y, z", formats=(
        Format("<Euler (x=0.1, y=0.2, z=0.3), order='XYZ'>",
               labelled("x|y|z", "<Euler"), _order("XYZ", str.lower), _BY_AXIS),
        Format("mathutils.Quaternion((0.8, 0, 0.6, 0))",
               r"mathutils\.Quaternion\([(\[]#, ?#, ?#, ?#", "wxyz", bare=True),
        Format("Euler((0.1, 0.2, 0.3), 'XYZ')",
               call(r"(?<!Quaternion\.)\bEuler\(|rotation_euler ?=", 3), _order("XYZ", str.lower),
               _XYZ, sure=False, bare=True),
        Format("rotation_quaternion = (0.8, 0, 0.6, 0)",
               near("rotation_quaternion", 4), "wxyz", sure=False),
        Format("rotation_axis_angle = (0.5, 0, 1, 0)",
               call("rotation_axis_angle ?=", 4), "axis-angle", "a x y z"),
    )),
    Tool("GLM", "glm mat", prints="glm::quat({w}f, {x}f, {y}f, {z}f)  // w, x, y, z", formats=(
        Format("glm::quat(0.8f, 0.0f, 0.6f, 0.0f)",
               call(r"glm(?:::|\.)d?quat(?: \w+)? ?[({]", 4), "wxyz", bare=True),
        Format("glm::angleAxis(0.5f, glm::vec3(0, 1, 0))",
               call(r"glm(?:::|\.)angleAxis\(", 4), "axis-angle", "a x y z"),
        Format("mat3x3((0, 1, 0), (-1, 0, 0), (0, 0, 1))",
               call(r"\bd?mat[34](?:x[34])?(?: \w+)?\s?\(", 16, 9), "columns", bare=True),
        Format("[[0, 1, 0], [-1, 0, 0], [0, 0, 1]]", _NESTED, "columns", needs_hint=True),
        Format("[ 0 ][ -1 ][ 0 ] [ 1 ][ 0 ][ 0 ] [ 0 ][ 0 ][ 1 ]",
               r"(?:\[ *# *\]\s*){9,16}", "rows", needs_hint=True),
    )),
    Tool("Eigen", "quaternion angleaxis coeffs", axes=_axes(r"Vector3[df]::Unit{}\(\)", "X Y Z"),
         prints=f"Eigen::Quaterniond({_WXYZ})  // w, x, y, z", formats=(
        Format("Eigen::Quaterniond(0.8, 0, 0.6, 0)",
               call(r"Eigen::Quaternion[df](?: \w+)? ?[({]", 4), "wxyz", bare=True),
        Format("Eigen::AngleAxisd(0.5, Eigen::Vector3d(0, 1, 0))",
               call(r"\bAngleAxis[df](?: \w+)? ?\(", 4), "axis-angle", "a x y z"),
        Format("q.coeffs() = 0 0.6 0 0.8",
               near(r"coeffs|Quaternion[df](?: \w+)? ?\((?:Eigen::)?Vector4", 4), "xyzw",
               sure=False),
    )),
    Tool("ROS", "rpy static_ -- euler tf",
         prints=f"tf2::Quaternion({_XYZW})  // x, y, z, w", formats=(
        Format('<origin xyz="0 0 1" rpy="0.1 0.2 0.3"/>',
               call(r"""\brpy ?= ?["']""", 3), "xyz", bare=True),
        Format("static_transform_publisher 0 0 1 0.3 0.2 0.1 world cam",
               call(_PUBLISHER, 6), "xyz", "_ _ _ z y x"),
        Format("static_transform_publisher 0 0 1 0 0.6 0 0.8 world cam",
               call(_PUBLISHER, 7), "xyzw", "_ _ _ x y z w", bare=True),
        Format("--roll 0.1 --yaw 0.3", labelled("roll|pitch|yaw", "--", least=1), "xyz", _BY_RPY),
        Format("q.setRPY(0.1, 0.2, 0.3)", call(r"setRPY\(", 3), "xyz"),
        Format("q.setEuler(0.3, 0.2, 0.1)", call(r"setEuler\(", 3), "YXZ", sure=False),
        Format("quaternion_from_euler(0.1, 0.2, 0.3)",
               call(r"quaternion_from_euler\(", 3), _ROS_AXES),
        Format("tf2::Quaternion(0, 0.6, 0, 0.8)",
               call(r"tf2?::Quaternion(?: \w+)? ?\(", 4), "xyzw", bare=True),
    )),
    Tool("Gazebo", "<pose", formats=(
        Format("<pose>0 0 1 0.1 0.2 0.3</pose>",
               call(r"<pose\b[^<>]*>", 6), "xyz", "_ _ _ x y z", _SDF_UNIT, bare=True),
        Format('<pose rotation_format="quat_xyzw">0 0 1 0 0.6 0 0.8</pose>',
               call(r"<pose\b[^<>]*quat_xyzw[^<>]*>", 7), "xyzw", "_ _ _ x y z w"),
    )),
    Tool("MuJoCo", "euler quat axisangle", prints='quat="{w} {x} {y} {z}"', formats=(
        Format('quat="0.8 0 0.6 0"', r'\Aquat="# # # #"\s*\Z', "wxyz"),
        Format('<compiler angle="radian"/> <body euler="0.1 0.2 0.3"/>',
               call(r"""\beuler ?= ?["']""", 3), _mujoco_sequence, unit=_mujoco_unit, bare=True),
        Format('<body quat="0.8 0 0.6 0"/>',
               call(r"""\bquat ?= ?["']""", 4), "wxyz", sure=False, bare=True),
        Format('<compiler angle="degree"/> <body axisangle="0 1 0 30"/>',
               call(r"""\baxisangle ?= ?["']""", 4), "axis-angle", unit=_mujoco_unit),
    )),
    Tool("COLMAP", ". qvec", formats=(
        Format("3 0.8 0 0.6 0 1.5 -2 3 1 view.png",
               r"(?m)^ *(?:# +){9}[^\n]*\.(?i:png|jpe?g|tiff?|bmp|exr)\b", "wxyz",
               "_ w x y z _ _ _ _", fits=is_unit,
               note="In COLMAP that takes the world to the camera: the pose's inverse.", bare=True),
        Format("qvec = [0.8, 0, 0.6, 0]", near(r"\bqvec\b", 4), "wxyz", sure=False),
    )),
    Tool("UR", "p[", prints="p[0, 0, 0, {0}, {1}, {2}]", prints_as="rotvec", formats=(
        Format("p[0.3, -0.1, 0.5, 1.9, -2.1, 0.3]",
               call(r"\bp\[", 6), "rotvec", "_ _ _ x y z", bare=True),
    )),
    Tool("KUKA", "c", prints="{{X 0, Y 0, Z 0, A {0}, B {1}, C {2}}}", prints_as="ZYX",
         unit="degrees", formats=(
        Format("{X 410, Y -35, Z 620, A 35, B -20, C 160}",
               labelled("X|Y|Z|A|B|C", r"\{(?:\w+:)?", least=6), "ZYX", "x:_ y:_ z:_ a:z b:y c:x",
               bare=True),
        Format("A 35, B -20, C 160",
               labelled("A|B|C") + r"(?!\W*D\b)", "ZYX", "a:z b:y c:x", sure=False),
    )),
    Tool("Fanuc", "p", prints="W = {0} deg, P = {1} deg, R = {2} deg", prints_as="xyz",
         rpy="XYZ", unit="degrees", formats=(
        Format("W = 160 deg, P = -20 deg, R = 35 deg",
               labelled("W|P|R"), "xyz", "w:x p:y r:z", bare=True),
    )),
    Tool("ABB", "[ orient", prints=f"CONST orient o := [{_WXYZ}];", unit="degrees", formats=(
        Format("robtarget p := [[410,-35,620],[0.8,0,0.6,0],[0,0,0,0],[9E9,9E9,9E9,9E9,9E9,9E9]]",
               r"(?:\b(?:robtarget|pose) \w+ ?:= ?\[\s*\[#, ?#, ?#\],\s*\[#, ?#, ?#, ?#\]"
               r"|\[\s*\[#, ?#, ?#\],\s*\[#, ?#, ?#, ?#\]"
               r"(?=,\s*\[#, ?#, ?#, ?#\],\s*\[(?:#, ?){5}#\]))", "wxyz", "_ _ _ w x y z",
               bare=True),
        Format("CONST orient o := [0.8, 0, 0.6, 0];",
               call(r"\borient \w+ ?:=|\.rot ?:=", 4), "wxyz"),
        Format("OrientZYX(35, -20, 160)", call(r"OrientZYX\(", 3), "ZYX", bare=True),
    )),
    Tool("USD", "xformop quat matrix", prints=f"quatf xformOp:orient = ({_WXYZ})",
         unit="degrees", formats=(
        Format("float3 xformOp:rotateXYZ = (10, 20, 30)",
               call(r"xformOp:rotate[XYZ]{3}\b", 3), _order("XYZ", str.lower), _XYZ, bare=True),
        Format("float xformOp:rotateX = 30",
               call(r"xformOp:rotate[XYZ]\b", 1), _order("", pattern="rotate(.)")),
        Format("quatf xformOp:orient = (0.8, 0, 0.6, 0)",
               call(r"xformOp:orient\b", 4), "wxyz", bare=True),
        Format("Gf.Quatd(0.8, 0, 0.6, 0)", near(r"Gf\.?Quat|xformOp", 4), "wxyz", sure=False),
        Format("matrix4d xformOp:transform = ((0,1,0,0), (-1,0,0,0), (0,0,1,0), (0,0,0,1))",
               near(r"\bmatrix[34]d\b(?!\()|Gf\.?Matrix", 16, 9), "columns", sure=False, bare=True),
        Format("( (0, 1, 0), (-1, 0, 0), (0, 0, 1) )", _NESTED, "columns", needs_hint=True),
    )),
    Tool("MATLAB", "eul2 quat ans axang", prints=f"quaternion({_WXYZ})  % w, x, y, z", formats=(
        Format("eul2rotm([0.3 0.2 0.1], 'ZYX')",
               call(r"\beul2(?:rotm|quat|tform)\(", 3),
               _order("ZYX", str.upper, r"\b(?i:[xyz]{3})\b"), bare=True),
        Format("quat2rotm([0.8 0 0.6 0])",
               near(r"quat2(?:rotm|eul|dcm)|\b(?:quat|ans) =\s*\n", 4), "wxyz", sure=False,
               bare=True),
        Format("axang = 0 1 0 0.5", call(r"\baxang[^#]{0,200}(?=#)", 4), "axis-angle"),
    )),
    Tool("OpenGL", "glrotate", unit="degrees", formats=(
        Format("glRotatef(30, 0, 1, 0)",
               call(r"glRotate[fd]?\(", 4), "axis-angle", "a x y z", bare=True),
    )),
    Tool("CSS", "3d(", unit="printed", formats=(
        Format("rotate3d(0, 1, 0, 30deg)", call(r"rotate3d\(", 4), "axis-angle"),
        Format("matrix3d(0,1,0,0, -1,0,0,0, 0,0,1,0, 0,0,0,1)",
               call(r"\bmatrix3d\(", 16), "columns"),
    )),
    Tool("Apple", "scnvector simd_", unit="printed", formats=(
        Format("SCNVector4(x: 0, y: 1, z: 0, w: 0.5)",
               r"SCNVector4(?:Make)?\(" + ", ?".join(f"(?:{n}: ?)?#" for n in "xyzw"), "axis-angle",
               sure=False, fits=lambda numbers: not is_unit(numbers, 1e-3), note=_NOT_A_QUATERNION),
        Format("simd_float3x3([[0, 1, 0], [-1, 0, 0], [0, 0, 1]])",
               call(r"\bsimd_\w+\dx\d\(", 16, 9), "columns", bare=True),
    )),
    Tool("Rust", "from_ storage matrix coords", formats=(
        Format("Quat::from_rotation_y(0.5)",
               call(r"from_rotation_[xyz]\(", 1), _order("", pattern="ion_(.)")),
        Format("Mat3::from_cols_array(&[0, 1, 0, -1, 0, 0, 0, 0, 1])",
               near(r"from_cols|ArrayStorage|Matrix[34] \[", 16, 9), "columns", sure=False),
        Format("[[0, 1, 0], [-1, 0, 0], [0, 0, 1]]", _NESTED, "columns", needs_hint=True),
        Format("coords: [0, 0.6, 0, 0.8]",
               near(r"coords|\bQuat\(", 4), "xyzw", sure=False, bare=True),
    )),
    Tool("DirectX", "matrix 11", formats=(
        Format("XMMATRIX(0,1,0,0, -1,0,0,0, 0,0,1,0, 0,0,0,1)",
               near("XMMATRIX|MMatrix", 16), "columns", sure=False, bare=True),
        Format("M11:0 M12:1 M13:0 M21:-1 M22:0 M23:0 M31:0 M32:0 M33:1",
               r"(?:\b[M_][1-4]{2}[^\w#]+#[^\w#]*){9,16}", "columns", sure=False),
    )),
    Tool("Bullet", "btquat", formats=(
        Format("btQuaternion(0, 0.6, 0, 0.8)",
               call(r"\bbtQuaternion(?: \w+)? ?\(", 4), "xyzw", bare=True),
    )),
    Tool("MAVLink", "time_boot", formats=(
        Format("time_boot_ms: 12, q1: 0.8, q2: 0, q3: 0.6, q4: 0",
               labelled("q1|q2|q3|q4", r"time_boot_ms\W*#", least=4), "wxyz",
               "ms:_ 1:w 2:x 3:y 4:z", bare=True),
    )),
    Tool("pyquaternion", "quat", formats=(
        Format("Quaternion(0.8, 0, 0.6, 0)",
               near(r"[Qq]uaternion(?:[dfFD]\d{0,2}|\{\w+\})?(?: \w+)?(?: ?\(|[\[{])"
                    r"|quat[dfh]?(?: \w+)? ?\(|QuatRotation", 4), "wxyz", sure=False, bare=True),
    )),
    Tool("Aerospace", "p", unit="printed", formats=(
        Format("roll=10 pitch=20 yaw=30", "", "xyz", _BY_RPY, sure=False),
        Format("R=10 P=20 Y=30", labelled("(?i:r|p|y)"), "xyz", "r:x p:y y:z",
               "printed?Unreal has these initials too, with other signs.", sure=False),
        Format("rpy 10 20 30", near(r"(?i:(?:\b|_|get)rpy\b)", 3), "xyz", sure=False, bare=True),
        Format("ypr 30 20 10", near(r"(?i:(?:\b|_|[gs]et)ypr\b)", 3), "xyz", "z y x", sure=False),
    )),
)
# fmt: on
TOOLS = {tool_key(tool.name): tool for tool in _TABLE}
