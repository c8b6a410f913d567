"""STEP and DXF files, read back."""

import io
import os
import re
import subprocess
import sys
from math import pi

import ezdxf
import pytest
from OCP.Bnd import Bnd_Box
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_IN, TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer

from couplings import Client, Configurator, InputError
from tests.support.paths import DATA
from tests.support.processes import couplings
from tests.support.samples import CODE
from tests.support.shapes import builds

FLYWHEEL = "AC-T4. NN. F2. 14. 3030. 65"
EVERY_TYPE = [
    CODE,
    "MCR 100 BH DA65 DB48",
    "MCR 90 FF Z DB48 DZ55 L116",
    "MCF 55 W UA DB40",
    "MCF 66 F D60",
    FLYWHEEL,
    "AC 9 NN. F2K. 18. 237 D120",
    "AC 9D. NN. F2. 18. 270 D100",
    "AC-T4. NN. T DA60 DB65",
    "AC 8D NN. TK DA130 DB130",
]
# Reading back every shape takes minutes. COUPLINGS_ALL_SHAPES=1 does.
EVERY = 1 if os.environ.get("COUPLINGS_ALL_SHAPES") else 13


def solids(content, tmp_path):
    (path := tmp_path / "model.step").write_bytes(content)
    reader = STEPControl_Reader()
    reader.ReadFile(str(path))
    reader.TransferRoots()
    found, explorer = [], TopExp_Explorer(reader.OneShape(), TopAbs_SOLID)
    while explorer.More():
        found.append(explorer.Current())
        explorer.Next()
    return found


def volume(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def extent(shapes):
    box = Bnd_Box()
    for shape in shapes:
        BRepBndLib.AddOptimal_s(shape, box)
    low, high = box.CornerMin(), box.CornerMax()
    return [round(figure, 2) for figure in (low.X(), high.X(), high.Z())]


def is_material(shapes, *point):
    return any(
        BRepClass3d_SolidClassifier(shape, gp_Pnt(*point), 1e-6).State() == TopAbs_IN for shape in shapes
    )


def test_step_files_read_back_as_valid_solids(configurator, product, tmp_path):
    for choices in list(builds(product))[::EVERY]:
        sheet = configurator.datasheet({"family": product.family.id, "choices": choices})
        content = configurator.model(sheet["order_code"])
        bodies = solids(content, tmp_path)
        assert all(BRepCheck_Analyzer(body).IsValid() and volume(body) > 0 for body in bodies), choices
        [outside] = [row["value"] for row in sheet["ratings"] if row["key"] == "outside_diameter_mm"]
        assert 2 * extent(bodies)[2] == pytest.approx(outside, abs=0.11), choices
        # Only rubber elements come in several bodies. A numbered hub or flange has fallen apart.
        assert not re.findall(r"PRODUCT\('(?!rubber|[A-Z])[^']* \d+'", content.decode()), choices


@pytest.mark.parametrize("code", EVERY_TYPE)
def test_no_two_parts_overlap(configurator, code, tmp_path):
    bodies = solids(configurator.model(code), tmp_path)
    for at, body in enumerate(bodies):
        assert all(
            volume(BRepAlgoAPI_Common(body, other).Shape()) < 1e-3 * volume(body) for other in bodies[:at]
        )


def test_a_model_has_named_parts_its_bore_and_the_flanges_holes(configurator, tmp_path):
    content = configurator.model(FLYWHEEL)
    names = set(re.findall(r"PRODUCT\('([^']*)'", content.decode()))
    assert names == {FLYWHEEL, "coupling flange", "rubber disc", "taper hub", "taper bush b"}
    assert b"SI_UNIT(.MILLI.,.METRE.)" in content
    bodies = solids(content, tmp_path)
    assert extent(bodies) == [-8, 70, 233.35]
    assert [is_material(bodies, 30, 0, radius) for radius in (32.4, 32.6)] == [False, True]
    # Eight holes of 13 mm on 438.2 mm: at the top, at 45°, and none between.
    holes = [(0, 219.1), (154.93, 154.93), (6.4, 219.1), (6.6, 219.1), (83.85, 202.42)]
    assert [is_material(bodies, 1, y, z) for y, z in holes] == [False, False, False, True, True]


def test_a_stored_folders_cylinders_make_a_model(tmp_path):
    bodies = solids(Configurator(DATA / "stored" / "format-1").model("TOY 30 HARD DA40 DB42"), tmp_path)
    assert sorted(map(volume, bodies)) == pytest.approx(
        [pi * 10 * square for square in (72**2 - 42**2, 72**2 - 40**2, 110**2)]
    )


@pytest.mark.parametrize("code", EVERY_TYPE)
def test_a_dxf_is_sound_and_full_size(configurator, code):
    document = ezdxf.read(io.StringIO(configurator.model(code, "dxf", "de").decode()))
    audit = document.audit()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.MM)
    [outside] = [
        row["value"]
        for row in configurator.datasheet({"code": code})["ratings"]
        if row["key"] == "outside_diameter_mm"
    ]
    assert outside in [
        round(dimension.get_measurement(), 3) for dimension in document.modelspace().query("DIMENSION")
    ]


def test_a_dxfs_dimensions_measure_what_is_printed(configurator):
    space = ezdxf.read(io.StringIO(configurator.model(FLYWHEEL, "dxf").decode())).modelspace()
    measured = {
        found.dxf.text.split()[0]: round(found.get_measurement(), 3) for found in space.query("DIMENSION")
    }
    assert measured == {
        "D1": 466.7,
        "D2": 438.2,
        "DA": 320,
        "D4": 175,
        "%%c<>": 65,
        "LF": 68,
        "L1": 76,
        "L4": 8,
    }
    assert sum(circle.dxf.radius == 6.5 for circle in space.query("CIRCLE")) == 8


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("MCR 100 FH", "Bore a and Bore b"),
        ("MMA 42 N. W1. 42. T4. 39", "39 mm"),
        ("nonsense", "no model"),
        ("MCF 55 BT DA40 DB40", "not printed"),
    ],
)
def test_only_a_whole_coupling_has_a_model(configurator, http, code, words):
    with pytest.raises(InputError, match=words):
        configurator.model(code)
    refusal = http.get("/v1/model", params={"code": code})
    assert (refusal.status_code, refusal.json()["field"]) == (422, "code")


def test_the_route_and_the_client(http, server, tmp_path):
    answer = http.get("/v1/model", params={"code": "AC 7 NN. TK PA DA130 DB125,5", "format": "dxf"})
    assert answer.headers["content-disposition"] == 'attachment; filename="AC_7_NN_TK_PA_DA130_DB125.5.dxf"'
    assert answer.headers["content-type"] == "image/vnd.dxf"
    assert http.get("/v1/model", params={"code": CODE, "format": "iges"}).json()["field"] == "format"
    assert http.get("/v1/families").json()["model_formats"] == ["step", "dxf"]
    with Client(server.url) as client:
        assert len(solids(client.model(CODE), tmp_path)) == 4


def test_the_command(tmp_path):
    done = couplings("model", CODE, "--output", tmp_path / "coupling.stp")
    assert (done.returncode, done.stdout) == (0, f"{tmp_path / 'coupling.stp'}\n")
    assert len(solids((tmp_path / "coupling.stp").read_bytes(), tmp_path)) == 4
    for flags in (
        ["--output", tmp_path / "a.pdf"],
        ["--output", tmp_path / "a.dxf", "--format", "step"],
        ["--format", "iges"],
    ):
        assert couplings("model", CODE, *flags).returncode == 2


WITHOUT_THE_EXTRA = f"""
import sys
from starlette.testclient import TestClient
from couplings.api.app import create_app
http = TestClient(create_app())
assert http.get("/v1/datasheet", params={{"code": "{CODE}"}}).json()["drawing_svg"]
assert not {{"OCP", "ezdxf", "numpy"}} & sys.modules.keys()
sys.modules["OCP"] = sys.modules["ezdxf"] = None
refusal = http.get("/v1/model", params={{"code": "{CODE}"}})
print(http.get("/v1/families").json()["model_formats"], refusal.status_code, refusal.json()["detail"])
"""


def test_without_the_extra_the_route_says_how_to_get_it():
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_THE_EXTRA], capture_output=True, text=True, check=False
    )
    assert done.stdout.startswith("[] 501 CAD files need"), done.stderr
    assert "make serve EXTRAS=cad" in done.stdout
