"""The installation model as STEP, through Open CASCADE. Importing this takes seconds."""

import tempfile
from collections.abc import Iterator
from math import cos, radians, sin
from pathlib import Path
from typing import Any

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakePolygon
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCylinder, BRepPrimAPI_MakeRevol
from OCP.collections import List_TopoDS_Shape
from OCP.gp import gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt
from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorGen, XCAFDoc_DocumentTool

from couplings.definition.geometry_format import Kind
from couplings.geometry.section import Piece, Section, Sector, Solid

_ALONG = gp_Dir(1, 0, 0)
_COLOURS: dict[Kind, tuple[float, float, float]] = {
    "hub": (0.72, 0.76, 0.8),
    "flange": (0.6, 0.68, 0.77),
    "bush": (0.89, 0.71, 0.36),
    "element": (0.25, 0.29, 0.33),
}
# A turn's seam must not run through the first hole.
_WHOLE_TURN = Sector(-97, 263)
_ASCII = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"})


def step_file(section: Section, title: str) -> bytes:
    """An assembly along the x axis, in mm, with one named component for each solid."""
    # Else the writer prints its statistics into the command's output.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    shapes, colours = (
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()),
        XCAFDoc_DocumentTool.ColorTool_s(document.Main()),
    )
    assembly = shapes.NewShape()
    _name(assembly, title)
    for solid in section.solids:
        bodies = list(_bodies(solid))
        for number, body in enumerate(bodies, 1):
            part = shapes.AddShape(body, False)
            colours.SetColor(part, Quantity_Color(*_COLOURS[solid.kind], Quantity_TOC_sRGB), XCAFDoc_ColorGen)
            for label in (part, shapes.AddComponent(assembly, part, TopLoc_Location())):
                _name(label, solid.name if len(bodies) == 1 else f"{solid.name} {number}")
    shapes.UpdateAssemblies()
    writer = STEPCAFControl_Writer()
    with tempfile.TemporaryDirectory(prefix="couplings-model-") as directory:
        path = Path(directory) / "model.step"
        if not writer.Transfer(document) or writer.Write(str(path)) != IFSelect_RetDone:
            raise RuntimeError("Open CASCADE could not write the model")
        return path.read_bytes()


def _name(label: Any, name: str) -> None:
    """CAD systems disagree on how other characters are encoded."""
    TDataStd_Name.Set_s(
        label, TCollection_ExtendedString(name.translate(_ASCII).encode("ascii", "replace").decode())
    )


def _point(x: float, diameter: float, degrees: float) -> Any:
    return gp_Pnt(x, -sin(radians(degrees)) * diameter / 2, cos(radians(degrees)) * diameter / 2)


def _turned(piece: Piece, sector: Sector) -> Any:
    outline = BRepBuilderAPI_MakePolygon()
    for corner in piece.corners:
        outline.Add(_point(corner.x, corner.diameter, sector.start))
    outline.Close()
    face = BRepBuilderAPI_MakeFace(outline.Wire(), True).Face()
    return BRepPrimAPI_MakeRevol(face, gp_Ax1(gp_Pnt(), _ALONG), radians(sector.end - sector.start)).Shape()


def _combined(operation: Any, shape: Any, tools: list[Any]) -> Any:
    if not tools:
        return shape
    arguments, others = List_TopoDS_Shape(), List_TopoDS_Shape()
    arguments.Append(shape)
    for tool in tools:
        others.Append(tool)
    operation.SetArguments(arguments)
    operation.SetTools(others)
    operation.Build()
    if not operation.IsDone():
        raise RuntimeError("Open CASCADE could not join the pieces of a part")
    return operation.Shape()


def _bodies(solid: Solid) -> Iterator[Any]:
    """Sectors that touch nothing else are bodies of their own."""
    first, *rest = (
        _turned(piece, sector) for piece in solid.pieces for sector in piece.sectors or [_WHOLE_TURN]
    )
    shape = _combined(BRepAlgoAPI_Fuse(), first, rest)
    if solid.holes:
        along = [corner.x for piece in solid.pieces for corner in piece.corners]
        starts = (
            _point(min(along) - 1, solid.holes.circle, 360 * at / solid.holes.number)
            for at in range(solid.holes.number)
        )
        length = max(along) - min(along) + 2
        drills = [
            BRepPrimAPI_MakeCylinder(gp_Ax2(start, _ALONG), solid.holes.diameter / 2, length).Shape()
            for start in starts
        ]
        shape = _combined(BRepAlgoAPI_Cut(), shape, drills)
    merging = ShapeUpgrade_UnifySameDomain(shape)
    merging.Build()
    found = TopExp_Explorer(merging.Shape(), TopAbs_SOLID)
    while found.More():
        yield found.Current()
        found.Next()
