import os
import shutil

import pytest
from hypothesis import settings

from couplings import Configurator
from couplings.catalogue import Catalogue
from couplings.definition.folder import Folder
from couplings.errors import CouplingsError
from couplings.orders.passages import encoder_files
from tests.support.paths import ROOT, TOY
from tests.support.processes import couplings, serving
from tests.support.samples import FAMILIES

# The tests are of the default install, unless they ask for the encoder.
os.environ["COUPLINGS_ENCODER"] = "off"
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalogue():
    return Catalogue.load(Folder(ROOT))


@pytest.fixture(scope="session")
def configurator(catalogue):
    return Configurator(catalogue)


@pytest.fixture(scope="session")
def encoder_folder():
    """The first run downloads it. Without a network the test is skipped, but CI may skip nothing."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delenv("COUPLINGS_ENCODER")
        try:
            return encoder_files.encoder_folder()
        except CouplingsError as error:
            return (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))


@pytest.fixture(params=FAMILIES)
def product(request, catalogue):
    return catalogue.products[request.param]


@pytest.fixture(scope="session")
def server():
    with serving() as running:
        yield running


@pytest.fixture
def http(server):
    return server.http


@pytest.fixture
def toy(tmp_path):
    """A folder with the fictional family alone, to edit."""
    return shutil.copytree(TOY, tmp_path / "toy")


@pytest.fixture(scope="session")
def five_families(tmp_path_factory):
    """Made as the guide says."""
    folder = tmp_path_factory.mktemp("five") / "my-catalogue"
    assert couplings("rules", "init", folder).returncode == 0
    shutil.copytree(TOY, folder, dirs_exist_ok=True)
    assert couplings("rules", "compile", "--catalogue", folder).returncode == 0
    return folder


@pytest.fixture(scope="session")
def toy_server(five_families):
    with serving("--catalogue", five_families) as running:
        yield running
