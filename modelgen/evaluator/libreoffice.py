"""Has LibreOffice recalculate workbooks, as an opinion from outside."""

import os
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from modelgen.errors import ModelgenError
from modelgen.xlsx.book import Book
from modelgen.xlsx.cells import Cell
from modelgen.xlsx.reader import read_book

_USUAL_PLACES = (
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    r"C:\Program Files\LibreOffice\program\soffice.exe",
)
# soffice has been reported to drop files silently from long command lines.
_FILES_PER_PROCESS = 200
_SECONDS_TO_START = 120
_SECONDS_PER_MEGABYTE = 60

# Left to itself LibreOffice keeps a file's stored values, which would then agree with themselves.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Office.Calc/Content/Update">
<prop oor:name="Link" oor:op="fuse"><value>1</value></prop></item>
</oor:items>
"""


def find_libreoffice() -> str | None:
    """The path of the LibreOffice program, if it is installed."""
    return next(filter(None, map(shutil.which, ("soffice", "libreoffice", *_USUAL_PLACES))), None)


def recalculate_in_libreoffice(
    paths: Sequence[str | os.PathLike[str]],
    *,
    timeout: float | None = None,
    save_in: Path | None = None,
) -> list[Book]:
    """Each workbook as LibreOffice saves it after recalculating: see its `stored` values.

    LibreOffice saves 15 significant digits. With `save_in` its files are kept in that folder,
    as 0.xlsx, 1.xlsx and so on. Calls may run side by side: each has a profile of its own.
    """
    program = find_libreoffice()
    if program is None:
        raise ModelgenError("LibreOffice is not installed: no soffice program is on the PATH")
    with tempfile.TemporaryDirectory(prefix="modelgen-", ignore_cleanup_errors=True) as temporary:
        folder = Path(temporary)
        # Numbered copies keep apart files of one name, and leave no lock beside the originals.
        copies = [_copy(Path(path), folder / f"{index}.xlsx") for index, path in enumerate(paths)]
        for start in range(0, len(copies), _FILES_PER_PROCESS):
            _convert(program, folder, copies[start : start + _FILES_PER_PROCESS], timeout)
        books = []
        for path, copy in zip(paths, copies, strict=True):
            saved = folder / "saved" / copy.name
            if not saved.exists():
                raise ModelgenError(f"{path}: LibreOffice could not open this file")
            books.append(replace(read_book(saved), file=str(path)))
            if save_in:
                save_in.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(saved, save_in / saved.name)
        return books


def _copy(source: Path, target: Path) -> Path:
    try:
        return shutil.copyfile(source, target)
    except OSError as error:
        raise ModelgenError(f"{source}: cannot be read: {error.strerror or error}") from error


def _write_canary(path: Path) -> None:
    """A workbook that says that 2 × 3 is 999 until it is recalculated."""
    import xlsxwriter

    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet("Canary")
        sheet.write_number("A1", 2)
        sheet.write_formula("B1", "=A1*3", None, 999)


def recalculating_command(program: str, folder: Path) -> list[str]:
    """Add workbooks to it. It keeps a profile in `folder`, and saves them in `folder/saved`."""
    profile = folder / "profile"
    (profile / "user").mkdir(parents=True, exist_ok=True)
    (profile / "user" / "registrymodifications.xcu").write_text(_SETTINGS, encoding="utf-8")
    saving = ["--convert-to", "xlsx", "--outdir", str(folder / "saved")]
    return [
        program,
        f"-env:UserInstallation={profile.as_uri()}",
        "--headless",
        "--norestore",
        *saving,
    ]


def _convert(program: str, folder: Path, files: list[Path], timeout: float | None) -> None:
    canary = folder / f"canary-{files[0].name}"
    _write_canary(canary)
    if timeout is None:
        megabytes = sum(file.stat().st_size for file in files) / 1e6
        timeout = _SECONDS_TO_START + _SECONDS_PER_MEGABYTE * megabytes
    said = _run([*recalculating_command(program, folder), *map(str, [*files, canary])], timeout)
    saved = folder / "saved" / canary.name
    if not saved.exists():
        raise ModelgenError(f"LibreOffice did not finish; is Calc installed? It said: {said}")
    if read_book(saved).stored.get(Cell("Canary", 1, 2)) != 6:
        raise ModelgenError("LibreOffice kept stored values instead of recalculating them")


def _run(command: list[str], timeout: float) -> str:
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as process:
        try:
            return process.communicate(timeout=timeout)[1].decode(errors="replace").strip()
        except subprocess.TimeoutExpired:
            raise ModelgenError(f"LibreOffice was stopped after {timeout:.0f} seconds") from None
        finally:
            # soffice is a launcher: the work is done by a child, which must end with it.
            if process.poll() is None and os.name == "posix":
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
