"""Where the files of a catalogue folder are."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from couplings import limits
from couplings.errors import CatalogueError, Fault

GEOMETRY = "geometry.yaml"


@dataclass(frozen=True)
class Snapshot:
    """A folder's files as they once were."""

    root: Path
    files: dict[Path, bytes]

    def write(self, target: Path) -> None:
        for name, content in self.files.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            (target / name).write_bytes(content)


@dataclass(frozen=True)
class Folder:
    """A directory that holds `catalogue/` and `rules/`."""

    root: Path

    @classmethod
    def at(cls, root: Path | str | None) -> "Folder":
        """The given folder, or else the shipped data: in the wheel, or in the checkout."""
        if root is not None:
            return cls(Path(root))
        package = Path(__file__).parent.parent
        return cls(package / "data" if (package / "data").is_dir() else package.parent.parent)

    def family_names(self) -> list[str]:
        if misnamed := sorted(self.root.glob("rules/**/*.yml")):
            raise CatalogueError(Fault(str(path), 1, "rename it to end in .yaml.") for path in misnamed)
        files = self.root.glob("rules/*.yaml")
        names = sorted(path.stem for path in files if not path.name.startswith("."))
        if not names:
            problem = "there is no family here. `couplings rules init DIR` makes a folder to start from."
            raise CatalogueError([Fault(str(self.root / "rules"), 1, problem)])
        return names

    def rules(self, name: str) -> Path:
        return self.root / "rules" / f"{name}.yaml"

    def compiled(self, name: str) -> Path:
        return self.root / "rules" / "compiled" / f"{name}.json"

    def examples(self, name: str) -> Path:
        return self.root / "rules" / "examples" / f"{name}.yaml"

    def tables(self, name: str) -> Path:
        return self.root / "catalogue" / name

    def site_words(self) -> Path:
        return self.root / "words.yaml"

    def snapshot(self) -> Snapshot:
        paths = [self.site_words()]
        for name in self.family_names():
            tables = (
                path for pattern in ("[!.~]*.csv", "*.yaml") for path in self.tables(name).glob(pattern)
            )
            paths += [self.rules(name), self.compiled(name), self.examples(name), *tables]
        files = {path.relative_to(self.root): path.read_bytes() for path in paths if path.is_file()}
        return Snapshot(self.root.absolute(), files)

    def source_hash(self, name: str) -> str:
        """Covers the family's files. Line ends do not count: git changes them on Windows."""
        digest = hashlib.sha256()
        data = [
            path
            for pattern in ("[!.~]*.csv", "errata.yaml", GEOMETRY)
            for path in self.tables(name).glob(pattern)
        ]
        for path in [self.rules(name), *sorted(data, key=lambda path: path.name)]:
            digest.update(path.name.encode() + b"\0" + read_source(path).replace(b"\r\n", b"\n"))
        return digest.hexdigest()


def read_source(path: Path) -> bytes:
    try:
        if path.stat().st_size > limits.SOURCE_FILE_BYTES:
            problem = f"the file is larger than {limits.SOURCE_FILE_BYTES} bytes."
            raise CatalogueError([Fault(str(path), 1, problem)])
        return path.read_bytes()
    except OSError as error:
        raise CatalogueError([Fault(str(path), 1, f"cannot read it: {error.strerror}.")]) from None
