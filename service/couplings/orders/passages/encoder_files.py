"""Finds the files of the sentence encoder, and fetches them once where they are missing."""

import os
from importlib.util import find_spec
from pathlib import Path

from couplings.errors import CouplingsError

SETTING, OFF = "COUPLINGS_ENCODER", "off"
MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
_REVISION = "e8f8c211226b894fcb81acc59f3b34ba3efd5f42"
_FILE_SIZES = {"model.safetensors": 470_641_600, "sentencepiece.bpe.model": 5_069_051}
_LIBRARIES = ("numpy", "sentencepiece", "huggingface_hub")


def encoder_folder() -> Path | None:
    """None if the encoder is switched off, or if the extra `desk` is not installed and no folder is named."""
    setting, has_libraries = os.environ.get(SETTING), all(map(find_spec, _LIBRARIES))
    if setting == OFF or not (setting or has_libraries):
        return None
    if not has_libraries:
        raise CouplingsError(f"{SETTING} needs the extra `desk`: pip install '.[desk]', or set it to {OFF}.")
    folder = Path(setting).absolute() if setting else _fetched()
    for name, size in _FILE_SIZES.items():
        if not (folder / name).is_file() or (folder / name).stat().st_size != size:
            raise CouplingsError(f"{SETTING}: {folder} does not have the file {name} of {MODEL}.")
    return folder


def fetch_for_service() -> None:
    """Fetch the encoder now, and name its folder to the processes that this one starts."""
    os.environ[SETTING] = str(encoder_folder() or OFF)


def _fetched() -> Path:
    from huggingface_hub import hf_hub_download  # noqa: PLC0415

    try:
        # With a fixed revision, a file that is in the cache needs no network.
        paths = [hf_hub_download(MODEL, name, revision=_REVISION) for name in _FILE_SIZES]
    except Exception as error:  # noqa: BLE001
        advice = f"Set {SETTING} to a folder that has it, or to {OFF}."
        raise CouplingsError(f"Cannot fetch the encoder {MODEL} ({type(error).__name__}). {advice}") from None
    return Path(paths[0]).parent
